import {
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { StateField, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { closeList } from '../effects.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import { labelsOf, matchOffsets, writing } from './completion.js';
import { keyOf, type Row } from './recent.js';
import { offerField, picked, refreshRecent } from './state.js';

type Completions = ReadonlyMap<Completion, Row>;

/** Writes a suggestion, or clears the recent queries. */
export function pick(view: EditorView, completion: Completion): void {
  const { state } = view;
  const row = rowOf(state, completion);
  if (!row) return;
  if (row.kind === 'clear') {
    state.facet(settings).history?.clear(getQuery(state).language);
    return view.dispatch({ effects: refreshRecent.of(true) });
  }
  const kind = row.kind === 'operator' && row.label === ':*' ? 'value' : row.kind;
  view.dispatch({
    ...writing(row),
    effects: kind === 'history' ? closeList.of(true) : picked.of(kind),
    annotations: pickedCompletion.of(completion),
  });
}

/**
 * The completion of each row. CodeMirror keeps the choice on the same object, so objects are reused
 * when values arrive late, and not once the user has typed.
 */
export const completionsField = StateField.define<Completions>({
  create: () => new Map(),
  update(completions, tr) {
    const rows = tr.state.field(offerField)?.rows;
    if (rows === tr.startState.field(offerField)?.rows) return completions;
    const reusable = tr.docChanged || tr.selection ? [] : [...completions];
    const earlier = new Map(reusable.map(([completion, row]) => [keyOf(row), completion]));
    const fresh = ({ kind, label }: Row): Completion => ({
      ...labelsOf(label),
      type: kind,
      apply: pick,
    });
    return new Map(rows?.map((row) => [earlier.get(keyOf(row)) ?? fresh(row), row]));
  },
});

/** The row behind a completion. One from a host's own source has none. */
export function rowOf(
  state: EditorState,
  completion: Completion | null | undefined,
): Row | undefined {
  return completion ? state.field(completionsField).get(completion) : undefined;
}

/** Where the list hangs: at the start of the text that its first row would replace. */
export function listAnchor(state: EditorState): number {
  const { head } = state.selection.main;
  const first = state.field(offerField)?.rows[0];
  return first && 'from' in first ? Math.min(first.from, head) : head;
}

/** Hands the offer to CodeMirror. It never waits, since a list that waits ignores its keys. */
export function offerSource({ state }: CompletionContext): CompletionResult {
  const completions = state.field(completionsField);
  return {
    from: listAnchor(state),
    options: [...completions.keys()],
    filter: false,
    getMatch(completion) {
      const row = completions.get(completion);
      return row && 'matches' in row ? matchOffsets(row) : [];
    },
    update: (_result, _from, _to, context) => offerSource(context),
  };
}
