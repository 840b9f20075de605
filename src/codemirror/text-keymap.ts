import {
  cursorCharLeft,
  cursorCharRight,
  cursorDocEnd,
  cursorDocStart,
  cursorGroupLeft,
  cursorGroupRight,
  cursorLineBoundaryBackward,
  cursorLineBoundaryForward,
  cursorLineDown,
  cursorLineUp,
  selectAll,
  selectCharLeft,
  selectCharRight,
  selectDocEnd,
  selectDocStart,
  selectGroupLeft,
  selectGroupRight,
  selectLineBoundaryBackward,
  selectLineBoundaryForward,
  selectLineDown,
  selectLineUp,
} from '@codemirror/commands';
import { findClusterBreak } from '@codemirror/state';
import type { Command, KeyBinding } from '@codemirror/view';
import { getQuery } from './query-state.js';

function deleteCharacter(forward: boolean): Command {
  return (view) => {
    const { state } = view;
    const { anchor, head, empty } = state.selection.main;
    const other = empty ? findClusterBreak(getQuery(state).query, head, forward, forward) : anchor;
    if (state.readOnly || other === head) return false;
    const changes = { from: Math.min(head, other), to: Math.max(head, other) };
    const userEvent = empty ? `delete.${forward ? 'forward' : 'backward'}` : 'delete.selection';
    view.dispatch({ changes, userEvent, scrollIntoView: true });
    return true;
  };
}

/**
 * The keys that must work on the whole text, of which CodeMirror draws only a part. The rest are
 * left to the browser. `standardKeymap` and its deletions would bring in `@codemirror/language`.
 */
export const textKeymap: readonly KeyBinding[] = [
  { key: 'ArrowLeft', run: cursorCharLeft, shift: selectCharLeft },
  { key: 'ArrowRight', run: cursorCharRight, shift: selectCharRight },
  { key: 'ArrowUp', run: cursorLineUp, shift: selectLineUp },
  { key: 'ArrowDown', run: cursorLineDown, shift: selectLineDown },
  { key: 'Mod-ArrowLeft', mac: 'Alt-ArrowLeft', run: cursorGroupLeft, shift: selectGroupLeft },
  { key: 'Mod-ArrowRight', mac: 'Alt-ArrowRight', run: cursorGroupRight, shift: selectGroupRight },
  { key: 'Home', run: cursorLineBoundaryBackward, shift: selectLineBoundaryBackward },
  { key: 'End', run: cursorLineBoundaryForward, shift: selectLineBoundaryForward },
  { key: 'Mod-Home', mac: 'Mod-ArrowUp', run: cursorDocStart, shift: selectDocStart },
  { key: 'Mod-End', mac: 'Mod-ArrowDown', run: cursorDocEnd, shift: selectDocEnd },
  { key: 'Backspace', run: deleteCharacter(false), shift: deleteCharacter(false) },
  { key: 'Delete', run: deleteCharacter(true) },
  { key: 'Mod-a', run: selectAll },
].map((binding) => ({ ...binding, preventDefault: true }));
