import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../query/diagnostic.js';
import { effectIn, rest } from '../effects.js';
import { flagged } from './flagged.js';

const stepTo = StateEffect.define<Diagnostic>();

/** The diagnostic that the user stepped to, until the cursor or the text changes. */
export const steppedField = StateField.define<Diagnostic | undefined>({
  create: () => undefined,
  update: (stepped, tr) =>
    effectIn(tr, stepTo) ?? (tr.selection || tr.docChanged ? undefined : stepped),
});

/** What is flagged, in the order of the text. */
export function inTextOrder(state: EditorState): Diagnostic[] {
  return flagged(state).sort((a, b) => a.from - b.from);
}

/** Puts the cursor on the diagnostic after or before `current`, or else the cursor, and shows it. */
export function step(view: EditorView, direction: 1 | -1, current?: Diagnostic): boolean {
  view.dispatch({ effects: rest.of('command') });
  const { state } = view;
  const all = inTextOrder(state);
  if (direction < 0) all.reverse();
  const start = current ?? state.field(steppedField);
  const { head } = state.selection.main;
  const index =
    start && all.includes(start)
      ? all.indexOf(start) + 1
      : all.findIndex(({ from }) => (direction > 0 ? from >= head : from < head));
  const next = all[index] ?? all[0];
  if (!next) return false;
  const anchor = Math.min(next.from, state.doc.length);
  view.dispatch({
    selection: { anchor },
    effects: [stepTo.of(next), rest.of('command')],
    scrollIntoView: true,
  });
  return true;
}

/** Moves to the next diagnostic and shows it under the bar. After the last comes the first. */
export const nextDiagnostic = (view: EditorView): boolean => step(view, 1);

/** Moves to the previous diagnostic and shows it under the bar. */
export const previousDiagnostic = (view: EditorView): boolean => step(view, -1);
