export { savedQueriesLabels, type SavedQueriesLabels } from './labels.js';
export { SavedQueries, type SavedQueriesProps } from './saved-queries.js';
