import { useRef, useState, type MouseEvent, type ReactElement } from 'react';
import type { Query } from '../../query/query.js';
import type { SavedQuery, SavedQueryStore, SavedSearch } from '../../storage/saved-query.js';
import { canonicalJson } from '../../storage/shapes.js';
import { StorageError } from '../../storage/storage-error.js';
import { IconButton } from '../parts/icon-button.js';
import { download } from './download.js';
import type { SavedQueriesLabels } from './labels.js';
import type { Notice } from './notice.js';
import { describeError } from './use-actions.js';

interface OpenedQueryProps {
  opened: SavedQuery;
  current: SavedSearch;
  store: SavedQueryStore;
  labels: Required<SavedQueriesLabels>;
  disabled: boolean | undefined;
  check: (query: Query) => Promise<string | undefined>;
  onStored: (saved: SavedQuery) => void;
  /** Gets what must be seen: a failure, or that the query has an error. */
  onProblem: (notice: Notice) => void;
  onLeave: () => void;
}

/** A saved query with the current search. One that was saved without a time range or index pattern stays so. */
function updated(saved: SavedQuery, current: SavedSearch): SavedQuery {
  const { query, filters, timeRange, indexPattern } = current;
  const result: SavedQuery = {
    ...saved,
    query: { ...saved.query, ...query },
    ...(filters && (filters.length > 0 || saved.filters) && { filters }),
    ...(timeRange && saved.timeRange && { timeRange }),
    ...(indexPattern !== undefined && saved.indexPattern !== undefined && { indexPattern }),
  };
  if (result.indexPattern !== saved.indexPattern) delete result.indexPatternId;
  return result;
}

/** The name of the saved query that is open, and a button to update it once the search differs. */
export function OpenedQuery(props: OpenedQueryProps): ReactElement {
  const { opened, current, store, labels, disabled, check, onStored, onProblem, onLeave } = props;
  const { id, title } = opened;
  const isBusy = useRef(false);
  const [last, setLast] = useState<{ status: string; earlier?: SavedQuery }>();
  const isChanged = canonicalJson(updated(opened, current)) !== canonicalJson(opened);
  const earlier = isChanged ? undefined : last?.earlier;

  /** Stores the search, or the earlier one. It starts from what is stored now, so that a new name from another tab is kept. */
  async function write(): Promise<SavedQuery> {
    const stored = (await store.list()).queries.find((saved) => saved.id === id);
    if (!stored) throw new StorageError('missing', id);
    const saved = earlier ? { ...earlier, title: stored.title } : updated(stored, current);
    await store.put(saved);
    // In one render, so that the button turns into its opposite and keeps the focus.
    onStored(saved);
    setLast(
      earlier
        ? { status: labels.restored(saved.title) }
        : { status: labels.updated(saved.title), earlier: stored },
    );
    return stored;
  }

  async function update(): Promise<void> {
    const [stored, error] = await Promise.all([write(), check(current.query)]);
    if (error)
      onProblem({ text: labels.updated(stored.title), problems: [labels.hasError(error)] });
  }

  async function onClick({ detail }: MouseEvent): Promise<void> {
    // The second click of a double click would undo the first.
    if (isBusy.current || detail > 1) return;
    isBusy.current = true;
    await (earlier ? write() : update()).catch((error: unknown) => {
      const unsaved = earlier ?? updated(opened, current);
      const action = { label: labels.download, run: () => download([unsaved]) };
      onProblem({ problems: [describeError(error, labels)], action });
    });
    isBusy.current = false;
  }

  return (
    <span className="kql-saved-opened" data-changed={isChanged ? '' : undefined}>
      <bdi title={title}>{title}</bdi>
      {(isChanged || earlier) && (
        <button
          type="button"
          className="kql-part-link"
          aria-label={earlier ? labels.undoUpdate(title) : labels.updateNamed(title)}
          disabled={disabled}
          onClick={onClick}
        >
          {earlier ? labels.undo : labels.update}
        </button>
      )}
      <IconButton icon="close" label={labels.leave(title)} disabled={disabled} onClick={onLeave} />
      <span className="kql-part-unseen" aria-live="polite">
        {last?.status}
      </span>
    </span>
  );
}
