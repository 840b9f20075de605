import { useRef, useState } from 'react';
import type { Query } from '../../query/query.js';
import { importSavedQueries } from '../../storage/import/import.js';
import {
  newId,
  renameSavedQuery,
  saveQuery,
  type SavedQuery,
  type SavedQueryStore,
  type SavedSearch,
} from '../../storage/saved-query.js';
import { StorageError } from '../../storage/storage-error.js';
import { download } from './download.js';
import type { SavedQueriesLabels } from './labels.js';
import type { Notice } from './notice.js';

/** What a user can do in the dialog. Each promise tells whether it worked, and never rejects. */
export interface Actions {
  notice: Notice;
  isBusy: boolean;
  save(title: string, search: SavedSearch): Promise<boolean>;
  rename(saved: SavedQuery, title: string): Promise<boolean>;
  remove(saved: SavedQuery): Promise<boolean>;
  importFile(file: Blob): Promise<boolean>;
  exportAll(): Promise<boolean>;
}

interface Setting {
  store: SavedQueryStore;
  labels: Required<SavedQueriesLabels>;
  /** What the dialog says when it opens. */
  firstNotice: Notice;
  /** Gives the message of a query's first error. */
  check: (query: Query) => Promise<string | undefined>;
  onSaved: (saved: SavedQuery) => void;
  reload: () => Promise<void>;
  /** Called before the pressed Undo button goes away. */
  onUndo: () => void;
}

const titlesOf = (queries: readonly SavedQuery[]): string =>
  queries.map(({ title }) => title).join(', ');

/** Puts what a store threw into words. */
export function describeError(error: unknown, labels: SavedQueriesLabels): string {
  if (error instanceof StorageError) return labels.storageError(error.code);
  return labels.failed(error instanceof Error ? error.message : String(error));
}

/** Carries out the dialog's actions one at a time, and keeps the notice about the last one. */
export function useActions(setting: Setting): Actions {
  const { store, labels, firstNotice, check, onSaved, reload, onUndo } = setting;
  const [notice, setNotice] = useState(firstNotice);
  const [isBusy, setBusy] = useState(false);
  const running = useRef<Promise<boolean>>(undefined);

  async function perform(work: () => Promise<Notice>, wayOut?: Notice['action']): Promise<boolean> {
    setBusy(true);
    const outcome = await work().catch((error: unknown): Notice => ({
      problems: [describeError(error, labels)],
      action: wayOut,
    }));
    await reload();
    running.current = undefined;
    setBusy(false);
    setNotice(outcome);
    return outcome.text !== undefined;
  }

  /** A press while another action runs is most likely a double click, and does nothing. */
  async function run(work: () => Promise<Notice>, wayOut?: Notice['action']): Promise<boolean> {
    return running.current ? false : (running.current = perform(work, wayOut));
  }

  const find = async (test: (saved: SavedQuery) => boolean): Promise<SavedQuery | undefined> =>
    (await store.list()).queries.find(test);

  function undo(earlier: readonly SavedQuery[]): NonNullable<Notice['action']> {
    const restore = async (): Promise<Notice> => {
      for (const saved of earlier) await store.put(saved);
      onUndo();
      return { text: labels.restored(titlesOf(earlier)) };
    };
    // If it fails it is offered again, as this may be the only copy left.
    const action = { label: labels.undo, run: (): void => void run(restore, action) };
    return action;
  }

  return {
    notice,
    isBusy,
    save(title, search) {
      const { query, filters, indexPattern, timeRange } = search;
      const unsaved = { id: newId(), title, query, filters, indexPattern, timeRange };
      const work = async (): Promise<Notice> => {
        if (!title) return { problems: [labels.nameMissing] };
        const earlier = await find((saved) => saved.title === title);
        // A query with an error is stored all the same, since it may be work in progress.
        const [saved, error] = await Promise.all([saveQuery(store, title, search), check(query)]);
        onSaved(saved);
        const problems = error ? [labels.hasError(error)] : undefined;
        return earlier
          ? { text: labels.replaced(title), problems, action: undo([earlier]) }
          : { text: labels.saved(title), problems };
      };
      return run(work, { label: labels.download, run: () => download([unsaved]) });
    },
    rename: ({ id }, title) =>
      run(async () => {
        if (!title) return { problems: [labels.nameMissing] };
        if (await find((other) => other.title === title && other.id !== id)) {
          return { problems: [labels.nameTaken(title)] };
        }
        await renameSavedQuery(store, id, title);
        return { text: labels.renamed(title) };
      }),
    remove: (saved) =>
      run(async () => {
        const latest = (await find(({ id }) => id === saved.id)) ?? saved;
        await store.delete(saved.id);
        // Deletions in a row are undone together, so a second one does not make the first final.
        const deleted = [...(notice.deleted ?? []), latest];
        const action = { ...undo(deleted), takesFocus: true };
        return { text: labels.deleted(titlesOf(deleted)), action, deleted };
      }),
    async importFile(file) {
      // A picked file is no slip, so it waits for its turn.
      while (running.current) await running.current;
      return run(async () => {
        const { added, unchanged, problems } = await importSavedQueries(
          store,
          await file.arrayBuffer(),
        );
        const hasAny = added.length + unchanged.length > 0;
        return {
          text: hasAny ? labels.imported(added.length, unchanged.length) : undefined,
          problems: problems.map((problem) => labels.importProblem(problem)),
        };
      });
    },
    exportAll: () =>
      run(async () => {
        const { queries } = await store.list();
        download(queries);
        return { text: labels.exported(queries.length) };
      }),
  };
}
