import { isolateHistory } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic, Fix } from '../../query/diagnostic.js';
import { rest } from '../effects.js';
import { flagged, isError, noticesField, touches } from './state.js';

/**
 * The one of some diagnostics that matters most: a notice, then an error, and among equals the one
 * at the cursor. A note counts only at the cursor.
 */
export function foremost(state: EditorState, among: readonly Diagnostic[]): Diagnostic | undefined {
  const notices = among.filter((each) => state.field(noticesField).includes(each));
  const rivals = [notices, among.filter(isError), among].find(({ length }) => length) ?? [];
  return (
    rivals.find((each) => touches(each, state.selection.main.head)) ??
    rivals.find(({ severity }) => rivals === notices || severity !== 'info')
  );
}

/** Applies a fix as one undo step. */
export function applyFix(view: EditorView, { changes }: Fix): void {
  const edit = view.state.changes(changes);
  view.dispatch({
    changes: edit,
    selection: { anchor: edit.mapPos(view.state.selection.main.head, 1) },
    effects: rest.of('command'),
    annotations: isolateHistory.of('full'),
    userEvent: 'input.fix',
    scrollIntoView: true,
  });
}

/** The fix that Mod+. applies: the first at the cursor, or else that of the message. */
export function firstFix(state: EditorState): Fix | undefined {
  const all = flagged(state);
  const { head } = state.selection.main;
  const atCursor = all.find((each) => each.fixes.length && touches(each, head));
  return state.readOnly ? undefined : (atCursor ?? foremost(state, all))?.fixes[0];
}

/** Applies the first fix at the cursor, or else the first of the message under the bar. */
export function applyFirstFix(view: EditorView): boolean {
  view.dispatch({ effects: rest.of('pause') });
  const fix = firstFix(view.state);
  if (fix) applyFix(view, fix);
  return !!fix;
}
