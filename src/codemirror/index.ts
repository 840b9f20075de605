// The `kql-query-bar/codemirror` entry point.

export { applyFirstFix } from './checks/fixes.js';
export { getDiagnostics } from './checks/get-diagnostics.js';
export { nextDiagnostic, previousDiagnostic } from './checks/step.js';
export { formatQuery } from './commands/format.js';
export { setQuery } from './commands/set-query.js';
export { submitQuery } from './commands/submit.js';
export { switchLanguage } from './commands/switch-language.js';
export { editorLabels, type EditorLabels } from './labels.js';
export { editorLanguages } from './language.js';
export { queryEditor } from './query-editor.js';
export {
  queryCompletionSource,
  queryLanguage,
  queryLintSource,
  type QueryLanguageOptions,
} from './query-language.js';
export { getQuery } from './query-state.js';
export type {
  EditingOptions,
  HostSuggestion,
  QueryEditorOptions,
  Submission,
  SuggestionContext,
} from './settings.js';
export { closeSuggestions, openSuggestions } from './suggestions/commands.js';
