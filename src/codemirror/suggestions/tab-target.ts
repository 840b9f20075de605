import { currentCompletions, selectedCompletion, type Completion } from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import type { Suggestion } from '../../suggest/suggestion.js';
import { completionsField, rowOf } from './source.js';
import { offerField } from './state.js';

/** How many rows are sure to be in view. */
const FIRST_ROWS = 5;

/** Whether a label, or one of its dotted segments, goes on from what was typed. A number never does. */
function continues(label: string, typed: string): boolean {
  const dotted = `.${label.toLowerCase()}`;
  const found = dotted.indexOf(`.${typed.toLowerCase()}`);
  if (!typed || found < 0 || Number.isFinite(Number(typed))) return false;
  return !(/\d$/.test(typed) && /\d/.test(dotted.charAt(found + 1 + typed.length)));
}

function isSafe(state: EditorState, { kind, label, to, matches = [] }: Suggestion): boolean {
  const [match, scattered] = matches;
  if (kind === 'history' || !match || scattered) return false;
  const removed = state.sliceDoc(state.selection.main.head, to).replace(/[" ]$/, '');
  return label.endsWith(removed) && continues(label, label.slice(match.from, match.to));
}

/** The row that Tab takes while none is chosen. It is marked as such. */
export function tabTarget(state: EditorState): Completion | undefined {
  const { cause, plan, rows = [] } = state.field(offerField) ?? {};
  // Tabbing through a form must not edit text that was merely there.
  const typed = cause === 'typing' || cause === 'request' ? plan?.prefix : undefined;
  if (!typed || selectedCompletion(state)) return undefined;
  if (rows.some(({ kind, label }) => kind === 'value' && label === typed)) return undefined;
  const shown = currentCompletions(state);
  const candidates = shown.length ? shown : [...state.field(completionsField).keys()];
  return candidates.slice(0, FIRST_ROWS).find((completion) => {
    const row = rowOf(state, completion);
    return row ? row.kind !== 'clear' && isSafe(state, row) : continues(completion.label, typed);
  });
}
