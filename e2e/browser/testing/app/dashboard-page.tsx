import {
  FilterBar,
  phraseFilter,
  QueryBar,
  SavedQueries,
  useSearchBar,
  useSearchContext,
  useSearchResult,
} from 'kql-query-bar';
import { StrictMode, useState } from 'react';
import { provider } from './data.js';
import { NONCE } from './nonce.js';

function Dashboard() {
  const search = useSearchContext({ filters: [phraseFilter('host', 'a')], url: true });
  const bar = useSearchBar(search);
  const [asked, setAsked] = useState<string[]>([]);
  const { data } = useSearchResult(search, async ({ query }) => {
    setAsked((queries) => [...queries, query.query]);
    return `Answer for "${query.query}"`;
  });
  return (
    <>
      <QueryBar {...bar} nonce={NONCE} provider={provider} />
      <SavedQueries nonce={NONCE} store="test" current={search} onOpen={search.update} />
      <FilterBar
        nonce={NONCE}
        filters={search.filters}
        onChange={(filters) => search.update({ filters })}
      />
      <p id="answer" data-asked={JSON.stringify([...new Set(asked)])}>
        {data ?? 'Loading'}
      </p>
    </>
  );
}

/** Every dashboard part, for the server to render and the browser to hydrate. */
export function DashboardPage() {
  return (
    <StrictMode>
      <Dashboard />
    </StrictMode>
  );
}
