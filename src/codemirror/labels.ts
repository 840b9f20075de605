const firstLabels = {
  query: 'Search query',
  kuery: 'KQL',
  lucene: 'Lucene',
  error: 'Error',
  warning: 'Warning',
  info: 'Note',
  moreProblems: '+{count} more',
  notConverted: 'The text was not converted to {language}.',
  pastedList: 'This looks like a list of values.',
  suggestions: 'Suggestions',
  suggestionCount: 'Suggestions: {count}. Choose with the up and down arrows.',
  operatorBadge: 'operator',
  valueBadge: 'value',
  keywordBadge: 'logic',
  historyBadge: 'recent',
  documentCount: 'Documents: {count}',
  removeRecent: 'Remove (Shift+Delete)',
  clearRecent: 'Clear recent queries',
  loadingFields: 'Loading fields…',
  loadingValues: 'Loading values…',
  fieldsFailed: 'Could not load fields.',
  valuesFailed: 'Could not load values.',
  retry: 'Retry (Ctrl+Space)',
};

/** These are optional in the type, so that a whole translation of the first ones stays valid. */
const laterLabels = {
  variableBadge: 'variable',
  nextDiagnostic: 'Show the next one (F8)',
  position: '{number} of {count}',
  checksFailed: 'Could not load the checks, so only errors are shown.',
  tabKey: 'Tab',
  tabHint: 'Tab takes {label}.',
  fixHint: 'Press {key} for the fix: {fix}.',
  fixApplied: 'Fix applied: {fix}.',
  formatted: 'The query is formatted.',
  languageSwitched: 'The language is now {language}.',
  oneHit: '{count} hit',
  hits: '{count} hits',
  atLeast: 'at least {hits}',
  hitsAlone: 'Alone',
  hitsWithout: 'Search without it',
  clauseRefused: 'fails',
  noValuesHere: 'None of these values has hits with the rest of the search.',
  partialValues: 'Only part of the data was searched.',
};

/** The texts of the editor, by key. */
export type EditorLabels = typeof firstLabels & Partial<typeof laterLabels>;

/** Every text of the editor. `{name}` marks a value to fill in. */
export const editorLabels: Required<EditorLabels> = { ...firstLabels, ...laterLabels };
