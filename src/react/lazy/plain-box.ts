import type { Query } from '../../query/query.js';
import { labelledBy } from '../query-bar/label-for.js';
import type { BarCommand, Handover, TextBox, Wiring } from '../query-bar/text-box.js';
import { loadEditor, readLoading } from './loader.js';

/** The `keyCode` of a key that an IME takes. Safari has no other sign of the Enter that ends a composition. */
const IME_KEY = 229;

/** A `<textarea>` turns each line break into LF. */
const asShown = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The native text box of a lazy bar. What needs the editor is kept until that takes over. */
export class PlainBox implements TextBox {
  readonly #wiring: Wiring;
  readonly #input: HTMLTextAreaElement;
  readonly #listeners: Record<string, (event: Event) => void> = {
    input: () => this.#edited(),
    keydown: (event) => this.#onKeyDown(event as KeyboardEvent),
    compositionstart: () => (this.#isComposing = true),
    compositionend: () => (this.#isComposing = false),
  };
  #query: Query;
  #isComposing = false;
  #isDestroyed = false;
  #commands: BarCommand[] = [];

  constructor(wiring: Wiring, { query }: Handover) {
    const input = wiring.parts.host.querySelector('textarea');
    if (!input) throw new Error('The lazy bar has not drawn its text box.');
    this.#wiring = wiring;
    this.#input = input;
    this.#query = query;
    for (const [type, listener] of Object.entries(this.#listeners))
      input.addEventListener(type, listener);
    this.configure();
    wiring.onSnapshot({ query });
    if (input.value === asShown(query.query)) {
      if (!this.hasFocus()) input.setSelectionRange(input.value.length, input.value.length);
    } else {
      // This was typed into the server's HTML, before React came.
      queueMicrotask(() => this.#isDestroyed || this.#edited());
    }
    if (this.hasFocus()) loadEditor();
  }

  read(): Query {
    return this.#query;
  }

  write(query: Query): void {
    const input = this.#input;
    const afterCursor = input.value.length - input.selectionEnd;
    input.value = query.query;
    const cursor = Math.max(0, input.value.length - afterCursor);
    input.setSelectionRange(cursor, cursor);
    this.#wiring.onSnapshot({ query: (this.#query = query) });
  }

  hasFocus(): boolean {
    return (this.#input.getRootNode() as Document | ShadowRoot).activeElement === this.#input;
  }

  isComposing(): boolean {
    return this.#isComposing;
  }

  /** Lets a `<label for>` outrank the default name. */
  configure(): void {
    const props = this.#wiring.props();
    if (props['aria-label'] || props['aria-labelledby']) return;
    const ids = labelledBy(props.id, this.#input.getRootNode());
    if (ids) this.#input.setAttribute('aria-labelledby', ids);
  }

  focus(): void {
    this.#input.focus();
  }

  blur(): void {
    this.#input.blur();
  }

  run(command: BarCommand): void {
    loadEditor();
    if (command.name === 'clear') {
      this.#input.value = '';
      this.#edited();
      this.focus();
    } else {
      this.#commands = [...this.#commands.filter(({ name }) => name !== command.name), command];
    }
  }

  closeSuggestions(): boolean {
    return false;
  }

  destroy(): Handover {
    const input = this.#input;
    this.#isDestroyed = true;
    for (const [type, listener] of Object.entries(this.#listeners))
      input.removeEventListener(type, listener);
    const [start, end] = [this.#offsetOf(input.selectionStart), this.#offsetOf(input.selectionEnd)];
    const isBackward = input.selectionDirection === 'backward';
    return {
      query: this.#query,
      selection: isBackward ? { from: end, to: start } : { from: start, to: end },
      hasFocus: this.hasFocus(),
      commands: this.#commands,
    };
  }

  /** An offset of the text box as one of the query, in which a line break may be CR LF. */
  #offsetOf(shown: number): number {
    const { query } = this.#query;
    let offset = 0;
    for (let count = 0; count < shown; count++) offset += query.startsWith('\r\n', offset) ? 2 : 1;
    return Math.min(offset, query.length);
  }

  #edited(): void {
    // After a failure the editor may take minutes, and a search from back then would be a surprise.
    if (readLoading().hasFailed) this.#commands = [];
    const query = (this.#query = { ...this.#query, query: this.#input.value });
    this.#wiring.onEdit(query);
    this.#wiring.onSnapshot({ query });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, keyCode, shiftKey, altKey, isComposing } = event;
    if (key !== 'Enter' || shiftKey || altKey || isComposing || keyCode === IME_KEY) return;
    event.preventDefault();
    this.run({ name: 'submit', query: this.#query });
  }
}
