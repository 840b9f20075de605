export { FilterBar, type FilterBarProps } from './filter-bar.js';
export { filterBarLabels, type FilterBarLabels } from './labels.js';
