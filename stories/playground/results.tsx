import { fieldsOf, type Query, type QueryOptions } from 'kql-query-bar';
import { useEffect, useState, type ReactElement } from 'react';
import type { Hits, Source } from './data/source.js';
import { HitTable } from './hit-table.js';

interface Search {
  source: Source;
  query: Query;
  options: QueryOptions;
}

interface Outcome extends Search {
  hits?: Hits;
  /** The fields that the query names. */
  named?: string[];
  error?: string;
}

/** The outcome of the latest search that has ended. */
function useOutcome({ source, query, options }: Search): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    const controller = new AbortController();
    void source
      .search(query, options, controller.signal)
      .then((hits) => ({ hits, named: fieldsOf(query, options) }))
      .catch((error: Error) => ({ error: error.message }))
      .then((result) => {
        if (!controller.signal.aborted) setOutcome({ source, query, options, ...result });
      });
    return () => controller.abort();
  }, [source, query, options]);
  return outcome?.source === source ? outcome : undefined;
}

function summary(outcome: Outcome | undefined): ReactElement | string {
  if (!outcome?.hits) return outcome ? 'No results' : 'Searching…';
  const { total } = outcome.hits;
  return (
    <>
      <strong>{`${total.toLocaleString('en')} ${total === 1 ? 'hit' : 'hits'}`}</strong> in{' '}
      {outcome.source.name}
    </>
  );
}

/** The hits of the submitted query. Those of the one before stay until they are replaced. */
export function Results(search: Search): ReactElement {
  const outcome = useOutcome(search);
  const { hits, named = [], error } = outcome ?? {};
  return (
    <section
      className="playground-card playground-results"
      aria-label="Results"
      aria-busy={outcome?.query !== search.query}
    >
      <header>
        <p role="status">{summary(outcome)}</p>
        {hits && hits.total > hits.documents.length && <p>First {hits.documents.length} shown</p>}
      </header>
      {error && (
        <p role="alert" className="playground-empty">
          {error}
        </p>
      )}
      {hits?.total === 0 && <p className="playground-empty">No document matches this query.</p>}
      {hits && hits.total > 0 && (
        <HitTable source={search.source} documents={hits.documents} named={named} />
      )}
    </section>
  );
}
