import type { ImportProblem } from '../../storage/import/problem.js';
import type { StorageErrorCode } from '../../storage/storage-error.js';

/** The texts of `SavedQueries`. In the functions, `title` is the name of a saved query. */
export interface SavedQueriesLabels {
  /** The name of the button and the heading of the dialog. */
  savedQueries: string;
  close: string;
  /** The label of the field that names the current search. */
  saveAs: string;
  save: string;
  /** Takes the place of `save` when the name is taken. */
  replace: string;
  /** The label of the field that narrows a long list. */
  find: string;
  loading: string;
  empty: string;
  noMatches: string;
  /** Shown in place of a query without text. */
  emptyQuery: string;
  kuery: string;
  lucene: string;
  filterCount(count: number): string;
  timeRange(from: string, to: string): string;
  rename(title: string): string;
  newName: string;
  confirmRename: string;
  cancel: string;
  delete(title: string): string;
  import: string;
  export: string;
  undo: string;
  /** Offered when the search could not be saved. */
  download: string;
  saved(title: string): string;
  replaced(title: string): string;
  renamed(title: string): string;
  deleted(title: string): string;
  restored(title: string): string;
  imported(added: number, unchanged: number): string;
  exported(count: number): string;
  nameMissing: string;
  nameTaken(title: string): string;
  /** Says why a part of a file was not imported. */
  importProblem(problem: ImportProblem): string;
  /** Says that stored queries are damaged. */
  corrupt(count: number): string;
  /** Says that stored queries come from a later release. */
  newer(count: number): string;
  /** Says why the storage refused. */
  storageError(code: StorageErrorCode): string;
  /** Says why a host's own store failed. */
  failed(message: string): string;
  /** Says that the query that was just saved has an error. */
  hasError?(message: string): string;
  /** The button that stores the search in the query that is open. */
  update?: string;
  /** The name of that button for a screen reader. */
  updateNamed?(title: string): string;
  updated?(title: string): string;
  undoUpdate?(title: string): string;
  /** The button that takes away the name of the open query, and leaves the search as it is. */
  leave?(title: string): string;
}

const queries = (count: number): string => (count === 1 ? '1 query' : `${count} queries`);

const STORAGE_ERRORS: Record<StorageErrorCode, string> = {
  unavailable: 'This browser does not allow the page to store anything.',
  full: 'The storage is full, so nothing was changed. Delete a saved query to make room.',
  corrupt: 'The stored query is damaged, so it was left as it is.',
  newer: 'The stored query comes from a newer version, so it was left as it is.',
  missing: 'That query has been deleted in the meantime.',
};

/** The English texts of `SavedQueries`. */
export const savedQueriesLabels: Required<SavedQueriesLabels> = {
  savedQueries: 'Saved queries',
  close: 'Close',
  saveAs: 'Save the current search as',
  save: 'Save',
  replace: 'Replace',
  find: 'Find a saved query',
  loading: 'Loading…',
  empty: 'Nothing is saved yet. Name the current search above, or import a file.',
  noMatches: 'No saved query matches.',
  emptyQuery: 'No query text',
  kuery: 'KQL',
  lucene: 'Lucene',
  filterCount: (count) => (count === 1 ? '1 filter' : `${count} filters`),
  timeRange: (from, to) => `${from} to ${to}`,
  rename: (title) => `Rename ${title}`,
  newName: 'New name',
  confirmRename: 'Rename',
  cancel: 'Cancel',
  delete: (title) => `Delete ${title}`,
  import: 'Import…',
  export: 'Export all',
  undo: 'Undo',
  download: 'Download it instead',
  saved: (title) => `Saved “${title}”.`,
  replaced: (title) => `Replaced “${title}”.`,
  renamed: (title) => `Renamed to “${title}”.`,
  deleted: (title) => `Deleted “${title}”.`,
  restored: (title) => `Restored “${title}”.`,
  imported: (added, unchanged) =>
    `Imported ${queries(added)}.${unchanged ? ` Skipped ${queries(unchanged)} that you already have.` : ''}`,
  exported: (count) => `Exported ${queries(count)}.`,
  nameMissing: 'Type a name first.',
  nameTaken: (title) => `Another query is named “${title}”. Choose a different name.`,
  importProblem: ({ message }) => message,
  corrupt: (count) => `${queries(count)} could not be read. The damaged data was left as it is.`,
  newer: (count) =>
    `${queries(count)} from a newer version cannot be shown. Try reloading the page.`,
  storageError: (code) => STORAGE_ERRORS[code],
  failed: (message) => `That did not work: ${message}`,
  hasError: (message) => `The saved query has an error, so it cannot be run yet. ${message}`,
  update: 'Update',
  updateNamed: (title) => `Update “${title}”`,
  updated: (title) => `Updated “${title}”.`,
  undoUpdate: (title) => `Undo the update of “${title}”`,
  leave: (title) => `Stop editing “${title}”`,
};
