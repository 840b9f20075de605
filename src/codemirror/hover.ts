import { ViewPlugin, type EditorView, type PluginValue } from '@codemirror/view';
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

interface Card extends PluginValue {
  move(event: MouseEvent): void;
  leave(): void;
}

function createCard(view: EditorView): Card {
  const timer = new Timer();
  const dom = element('div', { class: 'kql-popup kql-hover', role: 'tooltip' });
  let anchor = 0;
  const popup = new Popup(dom, {
    align: 'start',
    prefersAbove: true,
    anchor: () => view.coordsAtPos(anchor),
  });

  function show(offset: number): void {
    const { state } = view;
    const problems = flagged(state).filter((each) => touches(each, offset));
    const named = fieldAt(getQuery(state), offset, getIndexPattern(state), treeOf(state));
    const start = (problems[0] ?? named)?.from;
    if (start === undefined) return hide();
    // A span that wraps is met on the pointer's own row, so that the card stays within reach.
    const isOnRow = view.coordsAtPos(start)?.top === view.coordsAtPos(offset)?.top;
    anchor = isOnRow ? start : offset;
    dom.replaceChildren(...problems.map((each) => diagnosticDom(view, each)));
    if (named) dom.append(fieldDom(named.field));
    popup.show();
    dom.ownerDocument.addEventListener('keydown', dismiss, true);
  }

  function hide(): void {
    timer.stop();
    popup.hide();
    dom.ownerDocument.removeEventListener('keydown', dismiss, true);
  }

  function leave(): void {
    if (popup.isOpen) timer.start(DELAY, hide);
    else timer.stop();
  }

  /** Escape closes the card wherever the focus is, and does nothing else. */
  function dismiss(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    hide();
  }

  dom.onmousedown = keepFocus;
  dom.onpointerenter = () => timer.stop();
  dom.onpointerleave = leave;
  view.dom.append(dom);
  return {
    leave,
    move({ target, clientX: x, clientY: y, buttons }) {
      if (buttons || !(target as Element).closest('.kql-diagnostic,.kql-field')) return leave();
      timer.start(DELAY, () => show(view.posAtCoords({ x, y }, false)));
    },
    update({ state, startState, selectionSet }) {
      if (selectionSet || getQuery(state) !== getQuery(startState)) hide();
    },
    destroy() {
      hide();
      dom.remove();
    },
  };
}

/** Shows the diagnostics, with their fixes, and the field under the pointer. */
export const hover = ViewPlugin.define(createCard, {
  eventObservers: {
    pointermove(event) {
      this.move(event);
    },
    pointerleave() {
      this.leave();
    },
  },
});
