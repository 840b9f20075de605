import { Facet, type EditorState } from '@codemirror/state';
import type { Repair } from '../diagnose/diagnosis.js';
import type { QueryOptions } from '../dsl/options.js';
import type { QueryDsl } from '../dsl/query-dsl.js';
import type { IndexPatternProvider } from '../index-pattern/provider.js';
import { fillIn, type MessageValues } from '../messages/messages.js';
import type { Change } from '../query/change.js';
import type { Diagnostic } from '../query/diagnostic.js';
import type { Filter, TimeRange } from '../query/filter.js';
import type { Language, Query, Span } from '../query/query.js';
import type { QueryHistory } from '../storage/history.js';
import type { Suggestion } from '../suggest/suggestion.js';
import { editorLabels, type EditorLabels } from './labels.js';

/** What comes with a submitted query. */
export interface Submission {
  /** The query alone, compiled. It holds neither `filters` nor `timeRange`. */
  dsl: QueryDsl;
}

/** Where suggestions are wanted. `from` and `to` span the field name, value or keyword at the cursor. */
export interface SuggestionContext extends Span {
  query: Query;
  cursor: number;
  /** What was typed of it, without quotes or escapes. */
  prefix: string;
  /** The name of the field, if the cursor is where one of its values belongs. */
  field?: string;
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal;
}

/** A suggestion from `getSuggestions`. By default it writes its label over the span of the context. */
export type HostSuggestion = Omit<Suggestion, keyof Change> & Partial<Change>;

/** The options that `queryEditor` and `<QueryBar>` share. */
export interface EditingOptions {
  /** Supplies the fields and values to suggest and to check against. */
  provider?: IndexPatternProvider;
  /** How the query is checked and compiled: time zone, limits, policy, messages and so on. */
  options?: QueryOptions;
  /** The filters of the search. They narrow the suggested values, and count for `checkHits`. */
  filters?: readonly Filter[];
  /** The time range of the search. It narrows the suggested values, and counts for `checkHits`. */
  timeRange?: TimeRange;
  /** Whether the rest of the query, `filters` and `timeRange` narrow the values. Default true. */
  narrowValues?: boolean;
  /** Whether values are matched further in, when few begin with what was typed. Default true. */
  matchAnywhere?: boolean;
  /** Whether the provider is asked, after a search, why it finds nothing. Default false. */
  checkHits?: boolean;
  /** The query that was last searched. The bar shows when its text differs, and checks this one's hits. */
  submitted?: Query;
  /** A number that changes when the host searches again, as on a refresh, so that the hits are checked again. */
  revision?: number;
  /** Whether a typed quote or bracket gets its closer. Default true. */
  autoPair?: boolean;
  /** Whether switching language converts the text when that is exact. Default true. */
  convertOnSwitch?: boolean;
  /** How long typing must stop before the text is checked, in milliseconds. Default 700. */
  checkDelay?: number;
  /** How long typing must stop before the provider is asked for values, in milliseconds. Default 150. */
  fetchDelay?: number;
  /** Gives the list to show in place of the bar's own suggestions, at once or as a promise. */
  getSuggestions?: (
    suggestions: Suggestion[],
    context: SuggestionContext,
  ) => readonly HostSuggestion[] | PromiseLike<readonly HostSuggestion[]>;
  /** Shown while the text is empty. */
  placeholder?: string;
  /** Called when the user changes the text or the language. */
  onChange?: (query: Query) => void;
  /** Called when the user submits a query without errors. Without it, the form is submitted. */
  onSubmit?: (query: Query, submission: Submission) => void;
  /** Called with the first diagnostics, and when they change. While typing, it waits for a pause. */
  onDiagnostics?: (diagnostics: readonly Diagnostic[]) => void;
  /** Called when the user takes a repair of the filters or the time range. Without it, none is offered. */
  onRepair?: (repair: Repair) => void;
}

/** The options of `queryEditor`. */
export interface QueryEditorOptions extends EditingOptions {
  /** The language that the editor starts in. Default `kuery`. */
  language?: Language;
  /** Keeps submitted queries, to offer them in the list. See `createQueryHistory`. */
  history?: QueryHistory;
  /** Texts to use in place of those in `editorLabels`. */
  labels?: Partial<EditorLabels>;
  /** Attributes of the text box, such as `id` or `aria-labelledby`. */
  attributes?: Readonly<Record<string, string>>;
  /** An element around the editor, which gets the message and whose width the list keeps to. */
  container?: HTMLElement;
}

/** Holds the options. State lives apart from it, so reconfiguring loses nothing. */
export const settings = Facet.define<QueryEditorOptions, QueryEditorOptions>({
  combine: ([first]) => first ?? {},
});

/** A text of the editor, in the host's words if it gave any. */
export function label(state: EditorState, key: keyof EditorLabels, values?: MessageValues): string {
  return fillIn(state.facet(settings).labels?.[key] ?? editorLabels[key], values);
}
