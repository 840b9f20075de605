import { editorLabels, type EditorLabels } from '../../codemirror/labels.js';

const firstLabels = {
  clear: 'Clear the query',
  submit: 'Search',
  switchLanguage: 'Language: {language}. Switch to {other}',
  required: 'Enter a query.',
  help: '{language} syntax',
  helpValue: 'A field has this value',
  helpPhrase: 'These words, in this order',
  helpWildcard: 'A star stands for any text',
  helpExists: 'A field has any value',
  helpCompare: 'Compare numbers, dates and addresses',
  helpRange: 'Between two values, both included',
  helpList: 'Any of these values',
  helpCombine: 'Combine and negate clauses',
  helpNested: 'One nested object matches all',
  helpFuzzy: 'Allow one typo',
  helpRegex: 'A regular expression',
  helpKeys: 'Keys',
  helpSuggestKey: 'Show suggestions',
  helpFixKey: 'Apply the fix',
  helpFormatKey: 'Format the query',
  helpLineKey: 'Start a new line',
};

/** These are optional in the type, so that a whole translation of the first ones stays valid. */
const laterLabels = {
  format: 'Format the query',
  expand: 'Expand the bar',
  unsubmitted: 'This text has not been searched yet',
  breakdown: 'Hits by clause',
  breakdownClause: 'Clause',
  breakdownEmpty: 'There are no counts for this text yet. Search to get them.',
  breakdownIncomplete: 'Not everything could be counted.',
  helpMeaning: 'This query finds documents where',
  editorFailed: 'Could not load the search editor. Your text is kept.',
  retryEditor: 'Try again',
  helpStepKey: 'Go to the next error or warning',
};

/** The texts of `<QueryBar>`, by key. */
export type QueryBarLabels = EditorLabels & typeof firstLabels & Partial<typeof laterLabels>;

/** Every text of `<QueryBar>`. `{name}` marks a value to fill in. */
export const queryBarLabels: Required<QueryBarLabels> = {
  ...editorLabels,
  ...firstLabels,
  ...laterLabels,
};
