import { editorLabels } from '../../codemirror/labels.js';

/** Every text of `<QueryBar>`. `{name}` marks a value to fill in. */
export const queryBarLabels = {
  ...editorLabels,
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

/** The texts of `<QueryBar>`, by key. */
export type QueryBarLabels = typeof queryBarLabels;
