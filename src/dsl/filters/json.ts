export * from '../../query/json.js';
export * from './object-entries.js';
