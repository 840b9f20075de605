import { useSearchResult } from 'kql-query-bar';
import type { ReactElement } from 'react';
import { queryOf } from '../data/source.js';
import { Filterable } from './filterable.js';
import { Panel, type PanelProps } from './panel.js';

/** The most frequent values of a field. */
export function TopValues({ search, source, field }: PanelProps & { field: string }): ReactElement {
  const result = useSearchResult(
    search,
    async (request, signal) => {
      const aggs = { result: { terms: { field, size: 5 } } };
      const query = queryOf(source, request);
      const { hits, aggregations } = await source.engine({ query, size: 0, aggs }, signal);
      return { total: hits.total.value, buckets: aggregations?.result.buckets ?? [] };
    },
    field,
  );

  return (
    <Panel title={`Top ${field}`} result={result}>
      {({ total, buckets }) =>
        buckets.length ? (
          <ol className="top-values">
            {buckets.map(({ key, doc_count: count }) => (
              <li key={key}>
                <Filterable search={search} field={field} values={[key]} />
                <span className="muted">{count.toLocaleString()}</span>
                <svg width="100%" height="4" aria-hidden="true">
                  <rect width={`${(100 * count) / total}%`} height="4" />
                </svg>
              </li>
            ))}
          </ol>
        ) : (
          <p className="muted">No values</p>
        )
      }
    </Panel>
  );
}
