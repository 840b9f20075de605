import { Timer } from '../../codemirror/timer.js';
import type { Query } from '../../query/query.js';
import { isLabelClick } from './label-for.js';
import type { QueryBarProps } from './props.js';
import { replaceBubble } from './replace-bubble.js';
import type { CreateTextBox, Parts, Snapshot, TextBox, Wiring } from './text-box.js';
import { COMPOSITION_POLL, ValueSync } from './value-sync.js';

/** The query of a bar that was given none. */
export const EMPTY_QUERY: Query = { query: '', language: 'kuery' };

/** Ties the text box of one mounted bar to its props and its form. It outlives renders. */
export class BarEditor {
  #box: TextBox;
  #create: CreateTextBox;
  #props: QueryBarProps;
  /** The user's latest edit, until the render that follows it. */
  #edit: Query | undefined;
  readonly #wiring: Wiring;
  readonly #sync: ValueSync;
  readonly #rootNode: Node;
  readonly #restoreBubble: () => void;
  readonly #swapTimer = new Timer();

  constructor(
    create: CreateTextBox,
    parts: Parts,
    props: QueryBarProps,
    initial: Query,
    onSnapshot: (snapshot: Snapshot) => void,
  ) {
    this.#props = props;
    this.#wiring = { parts, props: () => this.#props, onEdit: this.#onEdit, onSnapshot };
    this.#sync = new ValueSync(() => this.#box, props.value);
    this.#create = create;
    this.#box = create(this.#wiring, { query: initial });
    this.#rootNode = parts.root.getRootNode();
    this.#rootNode.addEventListener('click', this.#onClick);
    this.#rootNode.addEventListener('reset', this.#onReset);
    this.#restoreBubble = replaceBubble(parts.proxy, this.#rootNode);
  }

  get box(): TextBox {
    return this.#box;
  }

  /** Follows the props of a render that drew `rendered`, and that wants the text box of `create`. */
  update(create: CreateTextBox, props: QueryBarProps, rendered: Query | undefined): void {
    const isEcho = !!rendered && rendered === this.#edit;
    if (isEcho) this.#edit = undefined;
    this.#props = props;
    this.#box.configure(isEcho || this.#sync.awaits(props.value));
    this.#sync.rendered(props.value, isEcho);
    if (create === this.#create) return;
    this.#create = create;
    // After the render, since a waiting submit calls the host.
    this.#swapTimer.start(0, this.#swap);
  }

  focus(): void {
    if (!this.#props.disabled) this.#box.focus();
  }

  /** Gives the query as it was left. */
  destroy(): Query {
    this.#sync.stop();
    this.#swapTimer.stop();
    this.#restoreBubble();
    this.#rootNode.removeEventListener('click', this.#onClick);
    this.#rootNode.removeEventListener('reset', this.#onReset);
    return this.#box.destroy().query;
  }

  readonly #swap = (): void => {
    // A composition cannot move to another element.
    if (this.#box.isComposing()) return this.#swapTimer.start(COMPOSITION_POLL, this.#swap);
    const handover = this.#box.destroy();
    this.#box = this.#create(this.#wiring, handover);
    if (handover.hasFocus) this.focus();
    for (const command of handover.commands ?? []) this.#box.run(command);
  };

  readonly #onEdit = (query: Query): void => {
    const { onChange } = this.#props;
    // A parent that is not told of edits cannot reject them, so they stay as a draft.
    if (!onChange) return;
    this.#edit = query;
    this.#sync.edited(query);
    onChange(query);
  };

  readonly #onClick = (event: Event): void => {
    if (isLabelClick(event, this.#props.id)) this.focus();
  };

  readonly #onReset = ({ target, defaultPrevented }: Event): void => {
    const { value, defaultValue = EMPTY_QUERY } = this.#props;
    if (target === this.#wiring.parts.proxy.form && !defaultPrevented)
      this.#box.write(value ?? defaultValue, false);
  };
}
