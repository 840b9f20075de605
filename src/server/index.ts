// The `kql-query-bar/server` entry point.

export { checkFilters, type CheckedFilters } from './filters.js';
export { providerHandler, type Access, type ProviderHandlerOptions } from './handler.js';
