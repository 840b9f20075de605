import { useId, useState, type ReactElement } from 'react';
import type { SavedQuery } from '../../storage/saved-query.js';
import { IconButton } from '../parts/icon-button.js';
import type { SavedQueriesLabels } from './labels.js';
import { TitleField } from './title-field.js';
import type { Actions } from './use-actions.js';

interface SavedRowProps {
  saved: SavedQuery;
  /** The id of the query that is open. */
  openedId: string | undefined;
  labels: SavedQueriesLabels;
  actions: Actions;
  onOpen: (saved: SavedQuery) => void;
}

/** More than a row can show, and little enough for a screen reader to read out. */
const PREVIEW_LENGTH = 200;

/** One saved query in the list, to open, rename or delete. */
export function SavedRow({
  saved,
  openedId,
  labels,
  actions,
  onOpen,
}: SavedRowProps): ReactElement {
  const { title, description, query, filters = [], indexPattern, timeRange } = saved;
  const id = useId();
  const [newTitle, setNewTitle] = useState<string>();
  const [wasRenaming, setWasRenaming] = useState(false);

  function stopRenaming(): void {
    setNewTitle(undefined);
    setWasRenaming(true);
  }

  if (newTitle !== undefined) {
    return (
      <li className="kql-saved-row">
        <TitleField
          label={labels.newName}
          value={newTitle}
          onChange={setNewTitle}
          submitLabel={labels.confirmRename}
          onSubmit={async (name) => (await actions.rename(saved, name)) && stopRenaming()}
          cancel={{ label: labels.cancel, run: stopRenaming }}
        />
      </li>
    );
  }

  const facts = [
    labels[query.language],
    indexPattern,
    filters.length > 0 && labels.filterCount(filters.length),
    timeRange && labels.timeRange(timeRange.from, timeRange.to),
  ].filter(Boolean);

  return (
    <li className="kql-saved-row">
      <div className="kql-saved-summary">
        <button
          type="button"
          className="kql-saved-open"
          aria-describedby={id}
          aria-current={saved.id === openedId || undefined}
          onClick={() => onOpen(saved)}
        >
          <bdi>{title}</bdi>
        </button>
        <div id={id}>
          {description && (
            <p>
              <bdi>{description}</bdi>
            </p>
          )}
          {query.query.trim() ? (
            <code dir="ltr">{query.query.slice(0, PREVIEW_LENGTH)}</code>
          ) : (
            <p>{labels.emptyQuery}</p>
          )}
          <p className="kql-saved-facts">
            {facts.map((fact, index) => (
              <bdi key={index}>{fact} </bdi>
            ))}
          </p>
        </div>
      </div>
      <IconButton
        icon="rename"
        label={labels.rename(title)}
        autoFocus={wasRenaming}
        onClick={() => setNewTitle(title)}
      />
      <IconButton
        icon="trash"
        label={labels.delete(title)}
        // The second click of a double click would land on the row that moved up.
        onClick={({ detail }) => detail < 2 && actions.remove(saved)}
      />
    </li>
  );
}
