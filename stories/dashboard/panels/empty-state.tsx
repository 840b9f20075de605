import {
  applyChanges,
  diagnose,
  useSearchResult,
  type Repair,
  type SearchState,
} from 'kql-query-bar';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { timeZone } from '../data/source.js';
import type { PanelProps } from './panel.js';

const MOST_CAUSES = 3;

/** Why nothing matches, with repairs that have been counted. */
export function EmptyState({ search, source }: PanelProps): ReactElement {
  const { query } = search;
  const { data, isLoading } = useSearchResult(search, ({ query, filters, timeRange }, signal) =>
    diagnose(query, source.provider, { filters, timeRange, timeZone, signal }).then(
      ({ causes }) => ({ causes, about: JSON.stringify([query, filters, timeRange]) }),
    ),
  );
  // The last answer stays during a refresh, but must not be laid over another search.
  const isCurrent = data?.about === JSON.stringify([query, search.filters, search.timeRange]);
  const causes = isCurrent ? data.causes.slice(0, MOST_CAUSES) : [];

  function offer(label: ReactNode, changes: Partial<SearchState>, key: string): ReactElement {
    const onClick = ({ currentTarget }: MouseEvent): void => {
      currentTarget.closest('section')?.focus({ preventScroll: true });
      search.update(changes);
    };
    return (
      <button key={key} type="button" className="control" onClick={onClick}>
        {label}
      </button>
    );
  }

  const repaired = (repair: Repair): Partial<SearchState> => ({
    query: { ...query, query: applyChanges(query.query, repair.changes) },
    filters: repair.filters ?? search.filters,
    timeRange: repair.timeRange ?? search.timeRange,
  });

  return (
    <div className="empty-state" aria-busy={isLoading}>
      <h3>No documents match</h3>
      {!isCurrent && isLoading && <p className="muted">Looking for the reason…</p>}
      {causes.map(({ message, repairs }, position) => (
        <div key={position} className="cause">
          <p>{message}</p>
          <p>{repairs.map((repair) => offer(repair.label, repaired(repair), repair.label))}</p>
        </div>
      ))}
      <h4>Or try an example</h4>
      <p>
        {source.examples[query.language].map((text) =>
          offer(<code dir="ltr">{text}</code>, { query: { ...query, query: text } }, text),
        )}
      </p>
    </div>
  );
}
