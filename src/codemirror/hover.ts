import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import type { Field } from '../index-pattern/index-pattern.js';
import { fieldAt } from '../suggest/field-at.js';
import { diagnosticDom } from './checks/diagnostic-dom.js';
import { flagged, touches } from './checks/state.js';
import { element, keepFocus } from './dom/element.js';
import { Popup } from './dom/popup.js';
import { getIndexPattern } from './index-pattern.js';
import { getQuery } from './query-state.js';
import { typeBadge } from './suggestions/option-dom.js';
import { Timer } from './timer.js';
import { treeOf } from './tree.js';

/** How long the pointer must rest to open a card, or be away to close it. */
const DELAY = 300;

function fieldDom(field: Field): HTMLElement {
  return element(
    'div',
    'kql-field-card',
    element('div', '', element('code', 'kql-field', field.name), typeBadge(field)),
    field.description && element('div', { dir: 'auto' }, field.description),
  );
}

class Hover {
  private readonly popup: Popup;
  private readonly timer = new Timer();
  private offset = 0;

  constructor(private readonly view: EditorView) {
    const dom = element('div', { class: 'kql-popup kql-hover', role: 'tooltip' });
    dom.onmousedown = keepFocus;
    dom.onpointerenter = () => this.timer.stop();
    dom.onpointerleave = () => this.leave();
    this.popup = new Popup(dom, {
      align: 'start',
      prefersAbove: true,
      anchor: () => view.coordsAtPos(this.offset),
    });
    view.dom.append(dom);
  }

  move({ target, clientX: x, clientY: y, buttons }: MouseEvent): void {
    if (buttons || !(target as Element).closest('.kql-diagnostic,.kql-field')) return this.leave();
    this.timer.start(DELAY, () => this.show(this.view.posAtCoords({ x, y }, false)));
  }

  leave(): void {
    if (this.popup.isOpen) this.timer.start(DELAY, () => this.hide());
    else this.timer.stop();
  }

  update({ state, startState, selectionSet }: ViewUpdate): void {
    if (selectionSet || getQuery(state) !== getQuery(startState)) this.hide();
  }

  destroy(): void {
    this.hide();
    this.popup.dom.remove();
  }

  private show(offset: number): void {
    const { view, popup } = this;
    const { state } = view;
    const problems = flagged(state).filter((each) => touches(each, offset));
    const named = fieldAt(getQuery(state), offset, getIndexPattern(state), treeOf(state));
    const start = (problems[0] ?? named)?.from;
    if (start === undefined) return this.hide();
    // A span that wraps is met on the pointer's own row, so that the card stays within reach.
    const isOnRow = view.coordsAtPos(start)?.top === view.coordsAtPos(offset)?.top;
    this.offset = isOnRow ? start : offset;
    popup.dom.replaceChildren(...problems.map((each) => diagnosticDom(view, each)));
    if (named) popup.dom.append(fieldDom(named.field));
    popup.show();
    view.dom.ownerDocument.addEventListener('keydown', this.dismiss, true);
  }

  private hide(): void {
    this.timer.stop();
    this.popup.hide();
    this.view.dom.ownerDocument.removeEventListener('keydown', this.dismiss, true);
  }

  /** Escape closes the card wherever the focus is, and does nothing else. */
  private readonly dismiss = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    this.hide();
  };
}

/** Shows the diagnostics, with their fixes, and the field under the pointer. */
export const hover = ViewPlugin.fromClass(Hover, {
  eventObservers: {
    pointermove(event) {
      this.move(event);
    },
    pointerleave() {
      this.leave();
    },
  },
});
