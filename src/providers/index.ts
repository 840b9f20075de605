export { documentsProvider } from './documents.js';
export { indexPatternFromMapping } from './mapping.js';
export { staticProvider, type StaticValues } from './static.js';
