export { describeFilter, type FilterDescription } from './describe-filter.js';
export { addFilters, filterFor, filterOut, type ClickedValue } from './edit-filters.js';
export { resolveTimeRange, type TimeRangeOptions } from './resolve-time-range.js';
export {
  createSearchContext,
  type Loader,
  type SearchChanges,
  type SearchContext,
  type SearchRequest,
  type SearchSnapshot,
} from './search-context.js';
export {
  fromSearchParams,
  toSearchParams,
  type ParsedSearchParams,
  type SearchParamsOptions,
} from './search-params.js';
export type { SearchState } from './search-state.js';
export { syncWithUrl, type SyncOptions, type UrlOptions } from './sync-with-url.js';
