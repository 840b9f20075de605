import { StateField, type EditorState } from '@codemirror/state';
import type { ChangedRange, Tree } from '@lezer/common';
import { refusal } from '../languages/read.js';
import { readers } from '../languages/readers.js';
import { reparse } from '../languages/reparse.js';
import { getQuery } from './query-state.js';
import { settings } from './settings.js';

const isRefused = (state: EditorState): boolean =>
  !!refusal(getQuery(state), state.facet(settings).options ?? {});

function parse(state: EditorState): Tree {
  const { query, language } = getQuery(state);
  return readers[language].parser.parse(query);
}

/**
 * The syntax tree, reparsed incrementally. `@codemirror/language` would keep one too, but it adds
 * 7 kB, and its trees may stop short of the end, which the checks cannot use.
 */
export const treeField = StateField.define<Tree | null>({
  create: (state) => (isRefused(state) ? null : parse(state)),
  update(tree, { state, startState, changes, reconfigured }) {
    const [query, before] = [getQuery(state), getQuery(startState)];
    if (query === before && !reconfigured) return tree;
    if (isRefused(state)) return null;
    if (!tree || query.language !== before.language) return parse(state);
    if (changes.empty) return tree;
    const ranges: ChangedRange[] = [];
    changes.iterChangedRanges((fromA, toA, fromB, toB) => ranges.push({ fromA, toA, fromB, toB }));
    return reparse(readers[query.language], query.query, tree, ranges);
  },
});

/** The tree of the whole text. Text that is over a limit is never parsed, and has none. */
export function treeOf(state: EditorState): Tree | undefined {
  return state.field(treeField) ?? undefined;
}
