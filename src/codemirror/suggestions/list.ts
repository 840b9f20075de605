import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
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

class ListView {
  private readonly listbox: HTMLElement;
  private readonly footer = element('div', 'kql-status');
  private readonly announcer = element('div', { class: 'kql-unseen', 'aria-live': 'polite' });
  private readonly popup: Popup;
  private readonly restTimer = new Timer();
  private readonly announceTimer = new Timer();
  private options = NO_OPTIONS;
  private chosenRow: Element | undefined;
  private status: string | undefined;

  constructor(private readonly view: EditorView) {
    const id = idOf(view.state, 'list');
    this.listbox = element('div', { id, role: 'listbox', class: 'kql-list', tabindex: '-1' });
    this.listbox.onclick = (event) => this.click(event.target as Element);
    const dom = element('div', 'kql-popup kql-suggestions', this.listbox, this.footer);
    dom.onmousedown = keepFocus;
    this.popup = new Popup(dom, { align: 'stretch', anchor: () => this.anchor() });
    view.dom.append(dom, this.announcer);
  }

  update({ state }: ViewUpdate): void {
    const { options = NO_OPTIONS, chosen = -1 } = state.field(listField) ?? {};
    const status = statusOf(state);
    const hasNews = options !== this.options || status !== this.status;
    if (options !== this.options) this.drawOptions(options);
    if (status !== this.status) this.drawStatus(status);
    if (options.length || status) this.popup.show();
    else this.popup.hide();
    this.drawRows(chosen + 1);
    this.drawChoice(this.listbox.children[chosen]);
    if (hasNews) this.announce();
  }

  destroy(): void {
    this.restTimer.stop();
    this.announceTimer.stop();
    this.popup.hide();
    this.popup.dom.remove();
    this.announcer.remove();
  }

  /** In a wide bar the list stands near what it completes, so that the eye need not travel. */
  private anchor(): Edges | null {
    const { view } = this;
    if (!view.inView) return null;
    const { container = view.dom } = view.state.facet(settings);
    const { left, right, top, bottom } = container.getBoundingClientRect();
    const width = Math.min(right - left, WIDEST);
    const [first] = this.options;
    const from = first && 'from' in first ? first.from : view.state.selection.main.head;
    const wanted = width < WIDEST ? left : (view.coordsAtPos(from)?.left ?? left) - INSET;
    const start = Math.max(left, Math.min(wanted, right - width));
    return { left: start, right: start + width, top, bottom };
  }

  private drawOptions(options: readonly Option[]): void {
    const { listbox, view } = this;
    const { state } = view;
    this.options = options;
    listbox.hidden = !options.length;
    listbox.setAttribute('aria-label', label(state, 'suggestions'));
    listbox.replaceChildren();
    this.drawRows(ROWS_IN_VIEW);
    this.restTimer.start(REST_DELAY, () => this.drawRows(Infinity));
    view.requestMeasure({
      read: () => this.chosenRow ?? listbox.scrollTop,
      write: (scrolled) => {
        if (scrolled && !this.chosenRow) listbox.scrollTop = 0;
      },
    });
  }

  /** Adds rows until there are `count` of them. */
  private drawRows(count: number): void {
    const { listbox, options, view } = this;
    const drawn = listbox.childElementCount;
    for (const [index, option] of options.slice(drawn, count).entries()) {
      listbox.append(optionDom(view.state, option, idOf(view.state, drawn + index)));
    }
  }

  private drawStatus(status: string | undefined): void {
    const { footer, view } = this;
    this.status = status;
    if (!status) return footer.replaceChildren();
    const retry = (): boolean => openSuggestions(view);
    footer.replaceChildren(
      element('span', { title: status }, status),
      button({ class: 'kql-retry', tabindex: '-1' }, retry, label(view.state, 'retry')),
    );
  }

  private drawChoice(row: Element | undefined): void {
    if (row === this.chosenRow) return;
    this.chosenRow?.setAttribute('aria-selected', 'false');
    this.chosenRow = row;
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView?.({ block: 'nearest' });
  }

  private announce(): void {
    const { announcer, options, status, view } = this;
    this.announceTimer.stop();
    if (!this.popup.isOpen) return announcer.replaceChildren();
    this.announceTimer.start(ANNOUNCE_DELAY, () => {
      const text = status ?? label(view.state, 'suggestionCount', { count: options.length });
      if (announcer.textContent !== text) announcer.textContent = text;
    });
  }

  private click(target: Element): void {
    const row = target.closest('.kql-option');
    const option = this.options[[...this.listbox.children].findIndex((each) => each === row)];
    if (target.closest('.kql-remove')) forget(this.view, option);
    else if (option) accept(this.view, option);
  }
}

/** Draws the list of suggestions, with the provider's status under it. */
export const listView = ViewPlugin.fromClass(ListView);
