export { documentsProvider, type DocumentsProviderOptions } from './documents.js';
export { ElasticsearchError, type ElasticsearchErrorCode } from './elasticsearch/error.js';
export {
  elasticsearchProvider,
  type ElasticsearchProviderOptions,
} from './elasticsearch/provider.js';
export { indexPatternFromMapping } from './mapping.js';
export { remoteProvider, type RemoteProviderOptions } from './remote.js';
export { indexPatternFromSavedObject } from './saved-object.js';
export { staticProvider, type StaticValues } from './static.js';
