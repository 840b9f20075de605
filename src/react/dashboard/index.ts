export { filterPillsLabels, type FilterPillsLabels } from './filter-labels.js';
export { FilterPills, type FilterPillsProps } from './filter-pills.js';
export { useSearchBar, type SearchBarProps } from './use-search-bar.js';
export { useSearchContext, type Search, type SearchContextOptions } from './use-search-context.js';
export { useSearchResult, type SearchResult } from './use-search-result.js';
