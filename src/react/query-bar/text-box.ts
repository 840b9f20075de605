import type { EditorView } from '@codemirror/view';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Language, Query, Span } from '../../query/query.js';
import type { Fit } from './fit.js';
import type { QueryBarProps } from './props.js';
import type { SyncedEditor } from './value-sync.js';

/** What React draws from. */
export interface Snapshot {
  query: Query;
  /** Missing while a native text box stands in. */
  view?: EditorView;
  isOpen?: boolean;
  isInvalid?: boolean;
  isUnsubmitted?: boolean;
  /** What the data says of this very text. */
  diagnosis?: Diagnosis;
  fit?: Fit;
}

/** The elements that React has drawn for a text box. */
export interface Parts {
  root: HTMLElement;
  /** The parent of the text box. */
  host: HTMLElement;
  /** The unseen control that carries the validity in a form. */
  proxy: HTMLInputElement;
}

/** What a text box gets from the bar. */
export interface Wiring {
  parts: Parts;
  /** The props of the latest render. */
  props(): QueryBarProps;
  /** Reports an edit by the user. */
  onEdit(query: Query): void;
  onSnapshot(snapshot: Snapshot): void;
}

/** Something that the bar's buttons or its form ask of the text box. */
export type BarCommand =
  | { name: 'clear' | 'format' | 'reportValidity' }
  | { name: 'submit'; query: Query }
  | { name: 'switchLanguage'; language: Language };

/** What a text box starts from, or leaves to the one that replaces it. */
export interface Handover {
  query: Query;
  /** The cursor is at `to`, which may come before `from`. Default: the end of the text. */
  selection?: Span;
  hasFocus?: boolean;
  /** What was asked for and is still to be done. */
  commands?: readonly BarCommand[];
}

/** The part of the bar that is typed in: the editor, or the native text box of a bar that waits for it. */
export interface TextBox extends SyncedEditor {
  readonly view?: EditorView;
  /** Follows the props. `isEcho` says that they come from the render that follows an edit. */
  configure(isEcho: boolean): void;
  focus(): void;
  blur(): void;
  run(command: BarCommand): void;
  closeSuggestions(): boolean;
  /** Stops listening, and gives what another text box needs to take over. */
  destroy(): Handover;
}

/** Makes a text box. */
export type CreateTextBox = (wiring: Wiring, start: Handover) => TextBox;
