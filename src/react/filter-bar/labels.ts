import { filterPillsLabels, type FilterPillsLabels } from '../dashboard/filter-labels.js';

/** The texts of `FilterBar`: those of the pills, and those of the editor. */
export interface FilterBarLabels extends FilterPillsLabels {
  /** The button, and the heading of the editor for a new filter. */
  add: string;
  /** The name of a pill. `filter` is its text. */
  edit(filter: string): string;
  /** The heading of the editor for an existing filter. */
  editHeading: string;
  close: string;
  field: string;
  operator: string;
  operatorIs: string;
  operatorIsNot: string;
  operatorOneOf: string;
  operatorNotOneOf: string;
  operatorBetween: string;
  operatorNotBetween: string;
  operatorExists: string;
  operatorNotExists: string;
  value: string;
  values: string;
  /** Shown in the empty box for several values. */
  valuesHint: string;
  removeValue(value: string): string;
  from: string;
  to: string;
  /** Names the choice between `≥` and `>`, or `≤` and `<`. `end` is `from` or `to`. */
  comparison(end: string): string;
  label: string;
  json: string;
  /** The check box that negates a filter in JSON. */
  exclude: string;
  asJson: string;
  asForm: string;
  cancel: string;
  save: string;
  /** Takes the place of `save` after a warning. */
  saveAnyway: string;
  /** The name of a list of suggestions. */
  suggestions: string;
  loading: string;
  fieldsFailed: string;
  valuesFailed: string;
  fieldMissing: string;
  valueMissing: string;
  endMissing: string;
  noWildcards: string;
  /** Says that the JSON is valid, but not one query. */
  notOneQuery: string;
  /** Says where JSON stops being valid. */
  invalidJson(line: number, column: number): string;
  notInForm: string;
}

/** The English texts of `FilterBar`. */
export const filterBarLabels: FilterBarLabels = /* @__PURE__ */ ((): FilterBarLabels => ({
  ...filterPillsLabels,
  add: 'Add filter',
  edit: (filter) => `Edit ${filter}`,
  editHeading: 'Edit filter',
  close: 'Close',
  field: 'Field',
  operator: 'Operator',
  operatorIs: 'is',
  operatorIsNot: 'is not',
  operatorOneOf: 'is one of',
  operatorNotOneOf: 'is not one of',
  operatorBetween: 'is between',
  operatorNotBetween: 'is not between',
  operatorExists: 'exists',
  operatorNotExists: 'does not exist',
  value: 'Value',
  values: 'Values',
  valuesHint: 'Press Enter after each',
  removeValue: (value) => `Remove ${value}`,
  from: 'From',
  to: 'To',
  comparison: (end) => `Comparison for “${end}”`,
  label: 'Label (optional)',
  json: 'Query DSL',
  exclude: 'Exclude the documents that match',
  asJson: 'Edit as JSON',
  asForm: 'Edit as a form',
  cancel: 'Cancel',
  save: 'Save',
  saveAnyway: 'Save anyway',
  suggestions: 'Suggestions',
  loading: 'Loading…',
  fieldsFailed: 'Could not load fields.',
  valuesFailed: 'Could not load values.',
  fieldMissing: 'Choose a field.',
  valueMissing: 'Enter a value.',
  endMissing: 'Enter at least one end of the range.',
  noWildcards: 'A star is no wildcard in a filter. Use the query bar for a pattern.',
  notOneQuery: 'Write one query, such as { "prefix": { "url": "/api" } }.',
  invalidJson: (line, column) => `This is not valid JSON from line ${line}, column ${column}.`,
  notInForm: 'The form cannot show all of this filter, so it stays JSON.',
}))();
