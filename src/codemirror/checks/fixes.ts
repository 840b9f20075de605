import { isolateHistory } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic, Fix } from '../../query/diagnostic.js';
import { announce } from '../announcer.js';
import { closeList, rest } from '../effects.js';
import { getHits, isForHost } from '../hits/state.js';
import { label, settings } from '../settings.js';
import { flagged, fromData } from './flagged.js';
import { checksField, fromCommandField, isError, touches } from './state.js';
import { steppedField } from './step.js';

/**
 * The diagnostic to spell out under the bar: the one that the user stepped to, else that of a
 * command, else an error, else the reason for no hits, else a warning. Among equals it is the one
 * at the cursor. A note is spelt out only at the cursor.
 */
export function foremost(state: EditorState): Diagnostic | undefined {
  const all = flagged(state);
  const stepped = state.field(steppedField);
  if (stepped && all.includes(stepped)) return stepped;
  const fromCommand = state.field(fromCommandField);
  const whyEmpty = getHits(state)?.diagnosis.hits === 0 ? fromData(state) : [];
  const rivals =
    [fromCommand, all.filter(isError), whyEmpty, all].find(({ length }) => length) ?? [];
  return (
    rivals.find((each) => touches(each, state.selection.main.head)) ??
    rivals.find(({ severity }) => rivals === fromCommand || severity !== 'info')
  );
}

/** Applies a fix as one undo step. What it changes outside the text goes to the host. */
export function applyFix(view: EditorView, chosen: Fix): void {
  const { changes, label: fix } = chosen;
  const edit = view.state.changes(changes);
  view.dispatch({
    changes: edit,
    selection: { anchor: edit.mapPos(view.state.selection.main.head, 1) },
    effects: [rest.of('command'), announce.of(label(view.state, 'fixApplied', { fix }))],
    annotations: isolateHistory.of('full'),
    userEvent: 'input.fix',
    scrollIntoView: true,
  });
  if (isForHost(chosen)) view.state.facet(settings).onRepair?.(chosen);
}

/** The fix that Alt+Enter applies: the first at the cursor, or else that of the message. */
export function firstFix(state: EditorState): Fix | undefined {
  const all = flagged(state);
  const { head } = state.selection.main;
  const shown = foremost(state);
  // The reason for no hits is spelt out wherever the cursor is, and so its repair keeps the key.
  const isPinned = state.field(steppedField) || (shown && fromData(state).includes(shown));
  const atCursor = all.find((each) => each.fixes.length && touches(each, head));
  return state.readOnly ? undefined : ((!isPinned && atCursor) || shown)?.fixes[0];
}

/** Applies the first fix at the cursor, or else the first of the message under the bar. */
export function applyFirstFix(view: EditorView): boolean {
  view.dispatch({ effects: rest.of('pause') });
  // The open list hides the diagnostics of the clause that is being typed.
  if (view.state.field(checksField).diagnostics.some(({ fixes }) => fixes.length))
    view.dispatch({ effects: closeList.of(true) });
  const fix = firstFix(view.state);
  if (fix) applyFix(view, fix);
  return !!fix;
}
