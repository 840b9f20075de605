export { decodeText } from './decode-text.js';
export { exportSavedQueries } from './export.js';
export { createQueryHistory, type QueryHistory, type QueryHistoryOptions } from './history.js';
export { importSavedQueries, type ImportResult } from './import/import.js';
export type { ImportProblem, ImportProblemCode } from './import/problem.js';
export { readSavedQueries, type FileContent, type SavedQueryFile } from './import/read.js';
export { localSavedQueryStore, type LocalStoreOptions } from './local-store.js';
export {
  renameSavedQuery,
  saveQuery,
  type SavedQuery,
  type SavedQueryList,
  type SavedQueryStore,
  type SavedSearch,
} from './saved-query.js';
export { StorageError, type StorageErrorCode } from './storage-error.js';
export type { KeyValueStorage } from './web-storage.js';
