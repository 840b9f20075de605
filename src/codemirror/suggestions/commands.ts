import {
  acceptCompletion,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletion,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import type { Command, EditorView, KeyBinding } from '@codemirror/view';
import { closeList, openList } from '../effects.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import { earlyKeys } from './early-keys.js';
import type { Row } from './recent.js';
import { pick, rowOf } from './source.js';
import { refreshRecent } from './state.js';
import { isListShown } from './status.js';
import { tabTarget } from './tab-target.js';

/** Opens the list of suggestions. After a provider has failed, it tries again. */
export function openSuggestions(view: EditorView): boolean {
  view.dispatch({ effects: openList.of('request') });
  return true;
}

/** Closes the list of suggestions. Returns whether it was shown. */
export function closeSuggestions(view: EditorView): boolean {
  const wasShown = isListShown(view.state);
  view.dispatch({ effects: closeList.of(true) });
  return wasShown;
}

/** Forgets one recent query. */
export function forget(view: EditorView, row: Row | undefined): boolean {
  if (row?.kind !== 'history') return false;
  const { language } = getQuery(view.state);
  view.state.facet(settings).history?.remove({ query: row.insert, language });
  view.dispatch({ effects: refreshRecent.of(true) });
  return true;
}

function moveChoice(forward: boolean, by: 'option' | 'page'): Command {
  const move = moveCompletionSelection(forward, by);
  return (view) => move(view) || !!view.plugin(earlyKeys)?.hold(move);
}

/** Runs a command on the chosen row, after any arrow key that still waits for the list. */
function onChoice(command: Command): Command {
  return (view) => {
    const early = view.plugin(earlyKeys);
    return early?.isHolding() ? early.hold(command) : command(view);
  };
}

/** Accepts the row that was chosen with the arrows, if there is one. */
export const acceptChosen = onChoice(acceptCompletion);

function acceptTabTarget(view: EditorView): boolean {
  const target = tabTarget(view.state);
  if (!target) return false;
  if (rowOf(view.state, target)) pick(view, target);
  else {
    view.dispatch({
      effects: setSelectedCompletion(currentCompletions(view.state).indexOf(target)),
    });
    acceptCompletion(view);
  }
  return true;
}

const forgetChosen = onChoice((view) =>
  forget(view, rowOf(view.state, selectedCompletion(view.state))),
);

function openFromLastRow(view: EditorView): boolean {
  const { selection, doc } = view.state;
  const isOnLastRow = view.moveToLineBoundary(selection.main, true).head === doc.length;
  return isOnLastRow && selection.main.empty && openSuggestions(view);
}

/** The keys of the list, but for Enter and Escape. */
export const listKeymap: readonly KeyBinding[] = [
  { key: 'Ctrl-Space', run: openSuggestions },
  { key: 'Alt-ArrowDown', run: openSuggestions },
  { key: 'ArrowDown', run: moveChoice(true, 'option') },
  { key: 'ArrowDown', run: openFromLastRow },
  { key: 'ArrowUp', run: moveChoice(false, 'option') },
  { key: 'PageDown', run: moveChoice(true, 'page') },
  { key: 'PageUp', run: moveChoice(false, 'page') },
  { key: 'Tab', run: (view) => acceptChosen(view) || acceptTabTarget(view) },
  { key: 'Shift-Delete', run: forgetChosen },
];
