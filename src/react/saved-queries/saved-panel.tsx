import { useEffect, useRef, type ChangeEvent, type ReactElement } from 'react';
import type { Query } from '../../query/query.js';
import type { SavedQuery, SavedQueryStore, SavedSearch } from '../../storage/saved-query.js';
import type { SavedQueriesLabels } from './labels.js';
import { NoticeView, type Notice } from './notice.js';
import { SavedList } from './saved-list.js';
import { TitleField } from './title-field.js';
import { describeError, useActions } from './use-actions.js';
import { useStoredList } from './use-stored-list.js';

interface SavedPanelProps {
  store: SavedQueryStore;
  current: SavedSearch;
  labels: Required<SavedQueriesLabels>;
  firstNotice: Notice;
  /** The id of the query that is open. */
  openedId: string | undefined;
  check: (query: Query) => Promise<string | undefined>;
  onSaved: (saved: SavedQuery) => void;
  /** Gets the queries each time that they are read. */
  onRead: (queries: readonly SavedQuery[]) => void;
  /** The title being typed, which is kept while the dialog is closed. */
  title: string;
  onTitleChange: (title: string) => void;
  onOpen: (saved: SavedQuery) => void;
}

/** The content of the dialog: the field to save, the list, and import and export. */
export function SavedPanel(props: SavedPanelProps): ReactElement {
  const { store, current, labels, openedId, onRead, title, onTitleChange, onOpen } = props;
  const body = useRef<HTMLDivElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  const [{ list, failure }, reload] = useStoredList(store);
  const onUndo = (): void => body.current?.querySelector('input')?.focus();
  const actions = useActions({ ...props, reload, onUndo });
  useEffect(() => list && onRead(list.queries), [list, onRead]);
  const isTaken = list?.queries.some((saved) => saved.title === title.trim());
  const { notice } = actions;
  const problems = notice.problems ?? (failure && [describeError(failure.error, labels)]);

  async function importChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const [file] = target.files ?? [];
    if (file) await actions.importFile(file);
    // Otherwise choosing the same file again would be no change.
    target.value = '';
  }

  return (
    <>
      <div ref={body} className="kql-saved-body" data-busy={actions.isBusy || undefined}>
        <TitleField
          label={labels.saveAs}
          value={title}
          onChange={onTitleChange}
          submitLabel={isTaken ? labels.replace : labels.save}
          onSubmit={async (name) => (await actions.save(name, current)) && onTitleChange('')}
        />
        {list && (
          <SavedList
            list={list}
            openedId={openedId}
            labels={labels}
            actions={actions}
            onOpen={onOpen}
          />
        )}
        {!list && !failure && <p className="kql-saved-empty">{labels.loading}</p>}
      </div>
      <NoticeView {...notice} problems={problems} />
      <div className="kql-saved-footer">
        <input
          ref={fileInput}
          type="file"
          accept=".json,.ndjson,.jsonl,.txt"
          hidden
          onChange={importChosen}
        />
        <button
          type="button"
          className="kql-part-button"
          onClick={() => fileInput.current?.click()}
        >
          {labels.import}
        </button>
        <button
          type="button"
          className="kql-part-button"
          disabled={!list?.queries.length}
          onClick={actions.exportAll}
        >
          {labels.export}
        </button>
      </div>
    </>
  );
}
