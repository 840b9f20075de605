import { QueryBar, type Query } from 'kql-query-bar';
import { StrictMode } from 'react';
import { provider } from './data.js';
import { NONCE } from './nonce.js';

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
