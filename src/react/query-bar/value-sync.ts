import { Timer } from '../../codemirror/timer.js';
import type { Query } from '../../query/query.js';
import { isSameQuery } from '../../query/same-query.js';

/** The editor, as far as following a `value` prop goes. */
export interface SyncedEditor {
  read(): Query;
  /** @param isAnswer Whether this is the parent's version of the edit that was just made. */
  write(query: Query, isAnswer: boolean): void;
  hasFocus(): boolean;
  isComposing(): boolean;
}

/** How long a parent may stay silent before the edits count as rejected. */
const PATIENCE = 1500;
/** How often to look whether a composition has ended, in milliseconds. */
export const COMPOSITION_POLL = 50;

/**
 * Keeps an editor in step with a `value` prop.
 *
 * A parent that has not answered an edit may be late or may have rejected it, and only its habits
 * tell which. One that has always answered in the very next render is held to that, as it is by
 * `<input>`. Any other gets time, and while it has it, the user's text is left alone.
 */
export class ValueSync {
  /** The edits that the parent has not answered, oldest first. */
  #unanswered: Query[] = [];
  #habit: 'unknown' | 'prompt' | 'late' = 'unknown';
  #patience = PATIENCE;
  #lastRejected: { query: Query; at: number } | undefined;
  #editedAt = 0;
  readonly #timer = new Timer();
  readonly #editor: () => SyncedEditor;
  #value: Query | undefined;

  /** @param editor Gives the current editor, since a lazy bar replaces its first one. */
  constructor(editor: () => SyncedEditor, value: Query | undefined) {
    this.#editor = editor;
    this.#value = value;
  }

  /** Notes an edit that was passed to `onChange`. */
  edited(query: Query): void {
    if (!this.#value) return;
    this.#unanswered.push(query);
    this.#editedAt = Date.now();
    this.#lastRejected = undefined;
    this.#timer.start(this.#patience, () => this.#settle(false));
  }

  /** Whether a value is one of the edits that have had no answer yet. */
  awaits(value: Query | undefined): boolean {
    return (
      !isSameQuery(value, this.#value) &&
      this.#unanswered.some((query) => isSameQuery(query, value))
    );
  }

  /** @param isEcho Whether this is the render that follows the latest edit. */
  rendered(value: Query | undefined, isEcho: boolean): void {
    const hasChanged = !isSameQuery(value, this.#value);
    this.#value = value;
    if (!value) return this.stop();
    if (hasChanged) this.#receive(value, isEcho);
    else if (isEcho && this.#habit === 'prompt') this.#settle(true);
  }

  stop(): void {
    this.#timer.stop();
    this.#unanswered = [];
  }

  #receive(value: Query, isEcho: boolean): void {
    const unanswered = this.#unanswered;
    const lastRejected = this.#lastRejected;
    if (lastRejected && isSameQuery(value, lastRejected.query)) {
      this.#habit = 'late';
      this.#patience = Math.min(
        Math.max(this.#patience, 2 * (Date.now() - lastRejected.at)),
        10 * PATIENCE,
      );
    }
    const echoed = unanswered.findIndex((query) => isSameQuery(query, value));
    if (!unanswered.length || (echoed < 0 && !this.#editor().hasFocus()))
      return this.#settle(false);

    // A value that the user never typed is taken as a rewrite of the oldest edit.
    unanswered.splice(0, Math.max(echoed, 0) + 1);
    const isPrompt = isEcho && (!unanswered.length || this.#habit === 'prompt');
    if (!isPrompt) this.#habit = 'late';
    else if (this.#habit === 'unknown') this.#habit = 'prompt';
    if (isPrompt || !unanswered.length) this.#settle(isPrompt);
  }

  /** Makes the editor show the value. */
  #settle(isAnswer: boolean): void {
    const editor = this.#editor();
    const value = this.#value;
    this.stop();
    const shown = editor.read();
    if (!value || isSameQuery(value, shown)) return;
    // Changing the text would break off the composition.
    if (editor.isComposing()) return this.#timer.start(COMPOSITION_POLL, () => this.#settle(false));
    if (Date.now() - this.#editedAt < 2 * this.#patience)
      this.#lastRejected ??= { query: shown, at: this.#editedAt };
    editor.write(value, isAnswer);
  }
}
