import type { Completion } from '@codemirror/autocomplete';
import type { TransactionSpec } from '@codemirror/state';
import type { Suggestion } from '../../suggest/suggestion.js';

// How a suggestion becomes a CodeMirror completion, for the bar and for `queryCompletionSource`.

/** A row shows one line, and a recent query can be a megabyte long. */
const LONGEST_LABEL = 300;

/** The label of a completion, and what is shown for it. */
export function labelsOf(label: string): Pick<Completion, 'label' | 'displayLabel'> {
  return { label, displayLabel: label.slice(0, LONGEST_LABEL) || '""' };
}

/** The matched parts of a label, as the flat list of offsets that CodeMirror takes. */
export function matchOffsets({ matches = [] }: Pick<Suggestion, 'matches'>): number[] {
  return matches.flatMap(({ from, to }) => [from, to]);
}

/** The edit that writes a suggestion. */
export function writing({ from, to, insert, cursor = insert.length }: Suggestion): TransactionSpec {
  return {
    changes: { from, to, insert },
    selection: { anchor: from + cursor },
    userEvent: 'input.complete',
    scrollIntoView: true,
  };
}
