import { QueryBar, type Query } from 'kql-query-bar';
import { StrictMode } from 'react';
import { provider } from './data.js';

/** The only source of styles that the pages' Content Security Policy allows. */
export const NONCE = 'c2FtcGxl';

/** What the server renders and the browser hydrates. */
export function ServedPage({ query }: { query: Query }) {
  return (
    <StrictMode>
      <QueryBar
        name="q"
        nonce={NONCE}
        defaultValue={query}
        provider={provider}
        placeholder="Find"
      />
      <p>Under the bar</p>
    </StrictMode>
  );
}
