export type {
  EditingOptions,
  HostSuggestion,
  Submission,
  SuggestionContext,
} from '../../codemirror/settings.js';
export { queryBarLabels, type QueryBarLabels } from './labels.js';
export type { QueryBarHandle, QueryBarProps } from './props.js';
export { QueryBar } from './query-bar.js';
