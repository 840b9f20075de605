import { useSearchResult } from 'kql-query-bar';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Hit } from '../data/engine.js';
import { flatten } from '../data/flatten.js';
import { HitTable } from './hit-table.js';
import { Panel, type PanelProps } from './panel.js';
import { Time } from './time.js';

const STEP = 5;

interface SurroundingProps extends PanelProps {
  anchor: Hit;
  onClose: () => void;
}

/** What happened just before and after a document, whatever the query, filters and time range. */
export function Surrounding({ search, source, anchor, onClose }: SurroundingProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [size, setSize] = useState(STEP);
  useEffect(() => dialog.current?.showModal(), []);

  const result = useSearchResult(
    search,
    async (_, signal) => {
      const field = source.pattern.timeFieldName;
      const side = async (end: 'gt' | 'lte', order: 'asc' | 'desc'): Promise<Hit[]> => {
        const query = { range: { [field]: { [end]: anchor.sort[0], format: 'epoch_millis' } } };
        const body = { query, size: size + 1, sort: { [field]: order } };
        const { hits } = (await source.engine(body, signal)).hits;
        return hits.filter(({ _id }) => _id !== anchor._id).slice(0, size);
      };
      const [newer, older] = await Promise.all([side('gt', 'asc'), side('lte', 'desc')]);
      return [...newer.reverse(), anchor, ...older];
    },
    size,
  );

  const buttons = (
    <form method="dialog">
      <button type="button" className="control" onClick={() => setSize(size + STEP)}>
        Show more
      </button>
      <button className="control">Close</button>
    </form>
  );

  return (
    <dialog
      ref={dialog}
      className="surrounding"
      aria-label="Surrounding documents"
      onClose={onClose}
    >
      <Panel title="Surrounding documents" note={buttons} result={result}>
        {(hits) => (
          <HitTable label="Documents before and after" columns={source.columns}>
            {hits.map((hit) => {
              const fields = flatten(hit._source);
              return (
                <tr key={hit._id} aria-current={hit === anchor || undefined}>
                  <th scope="row">
                    <Time hit={hit} />
                  </th>
                  {source.columns.map((name) => (
                    <td key={name}>
                      <bdi>{fields.get(name)?.join(', ') ?? '–'}</bdi>
                    </td>
                  ))}
                </tr>
              );
            })}
          </HitTable>
        )}
      </Panel>
    </dialog>
  );
}
