import { ViewPlugin, type EditorView } from '@codemirror/view';
import { button, element, keepFocus } from '../dom/element.js';
import { idOf } from '../dom/ids.js';
import { Popup, type Edges } from '../dom/popup.js';
import { label, settings } from '../settings.js';
import { Timer } from '../timer.js';
import { accept, forget, openSuggestions } from './commands.js';
import { optionDom } from './option-dom.js';
import type { Option } from './recent.js';
import { listField } from './state.js';
import { statusOf } from './status.js';

/** Screen readers hear of the list once it has stopped changing. */
const ANNOUNCE_DELAY = 500;
/** Laying rows out is most of the cost of a key press, so those out of view wait for a lull. */
const ROWS_IN_VIEW = 12;
const REST_DELAY = 200;
const WIDEST = 680;
/** From the edge of the list to the text of its options. */
const INSET = 13;
const NO_OPTIONS: readonly Option[] = [];

/** In a wide bar the list stands near what it completes, so that the eye need not travel. */
function anchorOf(view: EditorView, first: Option | undefined): Edges | null {
  if (!view.inView) return null;
  const { container = view.dom } = view.state.facet(settings);
  const { left, right, top, bottom } = container.getBoundingClientRect();
  const width = Math.min(right - left, WIDEST);
  const from = first && 'from' in first ? first.from : view.state.selection.main.head;
  const wanted = width < WIDEST ? left : (view.coordsAtPos(from)?.left ?? left) - INSET;
  const start = Math.max(left, Math.min(wanted, right - width));
  return { left: start, right: start + width, top, bottom };
}

/** Draws the list of suggestions, with the provider's status under it. */
export const listView = ViewPlugin.define((view: EditorView) => {
  let options = NO_OPTIONS;
  let chosenRow: Element | undefined;
  let status: string | undefined;
  const id = idOf(view.state, 'list');
  const listbox = element('div', { id, role: 'listbox', class: 'kql-list', tabindex: '-1' });
  const footer = element('div', 'kql-status');
  const announcer = element('div', { class: 'kql-unseen', 'aria-live': 'polite' });
  const dom = element('div', 'kql-popup kql-suggestions', listbox, footer);
  const popup = new Popup(dom, { align: 'stretch', anchor: () => anchorOf(view, options[0]) });
  const restTimer = new Timer();
  const announceTimer = new Timer();

  function drawOptions(next: readonly Option[]): void {
    options = next;
    listbox.hidden = !options.length;
    listbox.setAttribute('aria-label', label(view.state, 'suggestions'));
    listbox.replaceChildren();
    drawRows(ROWS_IN_VIEW);
    restTimer.start(REST_DELAY, () => drawRows(Infinity));
    view.requestMeasure({
      read: () => chosenRow ?? listbox.scrollTop,
      write(scrolled) {
        if (scrolled && !chosenRow) listbox.scrollTop = 0;
      },
    });
  }

  /** Adds rows until there are `count` of them. */
  function drawRows(count: number): void {
    const drawn = listbox.childElementCount;
    for (const [index, option] of options.slice(drawn, count).entries()) {
      listbox.append(optionDom(view.state, option, idOf(view.state, drawn + index)));
    }
  }

  function drawStatus(next: string | undefined): void {
    status = next;
    if (!status) return footer.replaceChildren();
    const retry = (): boolean => openSuggestions(view);
    footer.replaceChildren(
      element('span', { title: status }, status),
      button({ class: 'kql-retry', tabindex: '-1' }, retry, label(view.state, 'retry')),
    );
  }

  function drawChoice(row: Element | undefined): void {
    if (row === chosenRow) return;
    chosenRow?.setAttribute('aria-selected', 'false');
    chosenRow = row;
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView?.({ block: 'nearest' });
  }

  function announce(): void {
    announceTimer.stop();
    if (!popup.isOpen) return announcer.replaceChildren();
    announceTimer.start(ANNOUNCE_DELAY, () => {
      const text = status ?? label(view.state, 'suggestionCount', { count: options.length });
      if (announcer.textContent !== text) announcer.textContent = text;
    });
  }

  function click(target: Element): void {
    const row = target.closest('.kql-option');
    const option = options[[...listbox.children].findIndex((each) => each === row)];
    if (target.closest('.kql-remove')) forget(view, option);
    else if (option) accept(view, option);
  }

  listbox.onclick = (event) => click(event.target as Element);
  dom.onmousedown = keepFocus;
  view.dom.append(dom, announcer);
  return {
    update({ state }) {
      const { options: nextOptions = NO_OPTIONS, chosen = -1 } = state.field(listField) ?? {};
      const nextStatus = statusOf(state);
      const hasNews = nextOptions !== options || nextStatus !== status;
      if (nextOptions !== options) drawOptions(nextOptions);
      if (nextStatus !== status) drawStatus(nextStatus);
      if (options.length || status) popup.show();
      else popup.hide();
      drawRows(chosen + 1);
      drawChoice(listbox.children[chosen]);
      if (hasNews) announce();
    },
    destroy() {
      restTimer.stop();
      announceTimer.stop();
      popup.hide();
      dom.remove();
      announcer.remove();
    },
  };
});
