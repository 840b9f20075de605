import type { EditorState } from '@codemirror/state';
import type { EditorView, KeyBinding } from '@codemirror/view';
import { openList } from '../effects.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import type { Option } from './recent.js';
import { choose, closeList, listField, picked, refreshRecent } from './state.js';
import { isListShown } from './status.js';

const PAGE = 8;

/** Opens the list of suggestions. After a provider has failed, it tries again. */
export function openSuggestions(view: EditorView): boolean {
  view.dispatch({ effects: openList.of('request') });
  return true;
}

/** Writes a suggestion, or clears the recent queries. */
export function accept(view: EditorView, option: Option): void {
  const { state } = view;
  if (option.kind === 'clear') {
    state.facet(settings).history?.clear(getQuery(state).language);
    return view.dispatch({ effects: refreshRecent.of(true) });
  }
  const { kind, label, from, to, insert, cursor = insert.length } = option;
  const endsClause = kind === 'value' || kind === 'history' || label === ':*';
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + cursor },
    effects: endsClause ? closeList.of(true) : picked.of(kind),
    userEvent: 'input.complete',
    scrollIntoView: true,
  });
}

/** Forgets one recent query. */
export function forget(view: EditorView, option: Option | undefined): boolean {
  if (option?.kind !== 'history') return false;
  const { language } = getQuery(view.state);
  view.state.facet(settings).history?.remove({ query: option.insert, language });
  view.dispatch({ effects: refreshRecent.of(true) });
  return true;
}

function chosenOption(state: EditorState): Option | undefined {
  const list = state.field(listField);
  return list?.options[list.chosen];
}

/** Accepts the option that was chosen with the arrows, if there is one. */
export function acceptChosen(view: EditorView): boolean {
  const option = chosenOption(view.state);
  if (option) accept(view, option);
  return !!option;
}

function acceptFirst(view: EditorView): boolean {
  const { cause, plan, options = [] } = view.state.field(listField) ?? {};
  const [first] = options;
  // Text that was merely there is no typed prefix: tabbing through a form must not edit it.
  const isTyped = (cause === 'typing' || cause === 'request') && !!plan?.prefix;
  if (!isTyped || !first || first.kind === 'history') return false;
  accept(view, first);
  return true;
}

function moveChoice(step: number): (view: EditorView) => boolean {
  return (view) => {
    const { options = [], chosen = -1 } = view.state.field(listField) ?? {};
    const { length } = options;
    if (!length) return false;
    const next = (chosen < 0 && step < 0 ? length : chosen) + step;
    const index =
      Math.abs(step) > 1 ? Math.max(0, Math.min(next, length - 1)) : (next + length) % length;
    view.dispatch({ effects: choose.of(index) });
    return true;
  };
}

function openFromLastRow(view: EditorView): boolean {
  const { selection, doc } = view.state;
  const isOnLastRow = view.moveToLineBoundary(selection.main, true).head === doc.length;
  return isOnLastRow && selection.main.empty && openSuggestions(view);
}

/** The keys of the list, but for Enter. */
export const listKeymap: readonly KeyBinding[] = [
  { key: 'Ctrl-Space', run: openSuggestions },
  { key: 'Alt-ArrowDown', run: openSuggestions },
  { key: 'ArrowDown', run: moveChoice(1) },
  { key: 'ArrowDown', run: openFromLastRow },
  { key: 'ArrowUp', run: moveChoice(-1) },
  { key: 'PageDown', run: moveChoice(PAGE) },
  { key: 'PageUp', run: moveChoice(-PAGE) },
  { key: 'Tab', run: (view) => acceptChosen(view) || acceptFirst(view) },
  { key: 'Shift-Delete', run: (view) => forget(view, chosenOption(view.state)) },
];

/** Closes the list on Escape. The key goes on to a surrounding dialog only if none was shown. */
export function escape(view: EditorView, event: KeyboardEvent): boolean {
  const wasShown = isListShown(view.state);
  view.dispatch({ effects: closeList.of(true) });
  if (wasShown) event.stopPropagation();
  return wasShown;
}
