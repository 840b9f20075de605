import { useSearchResult } from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import type { Hit } from '../data/engine.js';
import { queryOf } from '../data/source.js';
import { DocumentRow } from './document-row.js';
import { EmptyState } from './empty-state.js';
import { HitTable } from './hit-table.js';
import { Panel, type PanelProps } from './panel.js';
import { Surrounding } from './surrounding.js';

const PAGE = 15;

/** The newest matching documents. */
export function Documents({ search, source }: PanelProps): ReactElement {
  const [size, setSize] = useState(PAGE);
  const [anchor, setAnchor] = useState<Hit>();
  const result = useSearchResult(
    search,
    async (request, signal) => {
      const sort = { [source.pattern.timeFieldName]: 'desc' as const };
      return (await source.engine({ query: queryOf(source, request), size, sort }, signal)).hits;
    },
    size,
  );

  const count = result.data?.total.value;
  const note = (
    // A count that changes by itself every few seconds would drown out everything else.
    <span className="muted" role="status" aria-live={search.refreshInterval ? 'off' : 'polite'}>
      {count !== undefined && `${count.toLocaleString()} ${count === 1 ? 'hit' : 'hits'}`}
      {Boolean(result.error) && 'The search failed'}
    </span>
  );

  return (
    <>
      <Panel title="Documents" note={note} result={result}>
        {({ total, hits }) =>
          hits.length ? (
            <>
              <HitTable label="Newest documents" columns={source.columns}>
                {hits.map((hit) => (
                  <DocumentRow
                    key={hit._id}
                    search={search}
                    source={source}
                    hit={hit}
                    onShowSurrounding={() => setAnchor(hit)}
                  />
                ))}
              </HitTable>
              {hits.length < total.value && (
                <button type="button" className="control" onClick={() => setSize(size + PAGE)}>
                  Show more
                </button>
              )}
            </>
          ) : (
            <EmptyState search={search} source={source} />
          )
        }
      </Panel>
      {anchor && (
        <Surrounding
          search={search}
          source={source}
          anchor={anchor}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  );
}
