import type { EditorState } from '@codemirror/state';
import type { Diagnostic } from '../../query/diagnostic.js';
import { overlap } from '../../syntax/text.js';
import { getHits } from '../hits/state.js';
import { isListShown } from '../suggestions/status.js';
import { checksField, fromCommandField } from './state.js';

/** The codes that only say that something is still to be written. */
const UNFINISHED = /^(missing-value|dangling-operator|empty-group)$/;

/** Whether a diagnostic is about the clause that the open list is there to complete. */
function isBeingCompleted(state: EditorState, { from, to, code }: Diagnostic): boolean {
  const { head } = state.selection.main;
  if (from > head || !(state.field(checksField).isWriting || UNFINISHED.test(code))) return false;
  return !/\S/.test(state.sliceDoc(Math.min(to, head), head));
}

/** What the data says of the search, except where a check already has the reason and a fix. */
export function fromData(state: EditorState): Diagnostic[] {
  const explained = state
    .field(checksField)
    .diagnostics.filter(({ severity, fixes }) => severity !== 'info' && fixes.length);
  return (getHits(state)?.diagnostics ?? []).filter(
    (cause) => !explained.some((other) => overlap(other, cause)),
  );
}

/** The diagnostics that are shown: those of a command, then errors, warnings and notes. */
export function flagged(state: EditorState): Diagnostic[] {
  const { diagnostics } = state.field(checksField);
  const shown = isListShown(state)
    ? diagnostics.filter((each) => !isBeingCompleted(state, each))
    : diagnostics;
  const all = [...fromData(state), ...shown];
  const bySeverity = ['error', 'warning', 'info'].flatMap((severity) =>
    all.filter((diagnostic) => diagnostic.severity === severity),
  );
  return [...state.field(fromCommandField), ...bySeverity];
}
