import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { AriaAttributes, CSSProperties, FocusEventHandler, ReactNode } from 'react';
import type { EditingOptions } from '../../codemirror/settings.js';
import type { Query } from '../../query/query.js';
import type { StorageError } from '../../storage/storage-error.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import type { QueryBarLabels } from './labels.js';

/** The props of `<QueryBar>`. `aria-*` attributes go to the text box, and `data-*` to the root. */
export interface QueryBarProps extends EditingOptions, AriaAttributes {
  /** The query of a controlled bar. Setting it does not call `onChange`. */
  value?: Query;
  /** The query that an uncontrolled bar starts with, and that a form reset restores. */
  defaultValue?: Query;
  /** Keeps submitted queries in `localStorage` under this key. Without it, nothing is stored. */
  historyKey?: string;
  /** Called when recent queries cannot be read or written. Default: a console warning. */
  onStorageError?: (error: StorageError) => void;

  /** The id of the text box, for `<label for>`. */
  id?: string;
  /** The name that the text has in a form's data. */
  name?: string;
  /** The name that the language has in a form's data. Default: `name` and `.language`. */
  languageName?: string;
  /** Stops a blank query from being submitted. */
  required?: boolean;
  /** Takes the bar out of use, and out of a form's data. */
  disabled?: boolean;
  /** Lets the query be read, copied and submitted, but not changed. */
  readOnly?: boolean;
  /** Focuses the text box when the bar mounts. */
  autoFocus?: boolean;
  /** Called when the text box gets the focus. */
  onFocus?: FocusEventHandler<HTMLElement>;
  /** Called when the text box loses the focus. */
  onBlur?: FocusEventHandler<HTMLElement>;

  /** Whether there is a button to clear the text. Default true. */
  showClear?: boolean;
  /** Whether there is a button to switch between KQL and Lucene. Default true. */
  showLanguageSwitch?: boolean;
  /** Whether text of several rows gets a button to format it. Default true. */
  showFormat?: boolean;
  /** Whether text that scrolls gets a button to show all of it. Default true. */
  showExpand?: boolean;
  /** Whether there is a button for syntax help. Default true. */
  showHelp?: boolean;
  /** Whether there is a button to submit. Default true. */
  showSubmit?: boolean;
  /** The host's own controls, shown in the bar before the submit button. */
  actions?: ReactNode;
  /** Draws the content of a row in the list. Return `undefined` to keep the bar's own. */
  renderSuggestion?: (suggestion: Suggestion) => ReactNode;

  /** `auto` follows the system. Default: the `color-scheme` of the page around the bar. */
  theme?: 'light' | 'dark' | 'auto';
  /** A class for the root element. */
  className?: string;
  /** Styles for the root element, such as `--kql-*` variables. */
  style?: CSSProperties;
  /** Texts to use in place of those in `queryBarLabels`. */
  labels?: Partial<QueryBarLabels>;
  /** The nonce of the page's Content Security Policy, for the bar's style elements. */
  nonce?: string;
  /** Further CodeMirror extensions. They take precedence over the bar's own. */
  extensions?: Extension;
}

/** What a ref to `<QueryBar>` holds. */
export interface QueryBarHandle {
  /** Focuses the text box. */
  focus(): void;
  /** Takes the focus from the text box. */
  blur(): void;
  /** Closes the list of suggestions. Returns whether it was shown. */
  closeSuggestions(): boolean;
  /** The editor, while the bar is mounted. A lazy bar has none until it has loaded. */
  readonly view: EditorView | undefined;
}
