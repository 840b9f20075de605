export { decodeText } from './decode-text.js';
export { createQueryHistory, type QueryHistory, type QueryHistoryOptions } from './history.js';
export { StorageError, type StorageErrorCode } from './storage-error.js';
export type { KeyValueStorage } from './web-storage.js';
