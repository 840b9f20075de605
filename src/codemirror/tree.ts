import { ensureSyntaxTree, language } from '@codemirror/language';
import { EditorState, Prec, type Extension } from '@codemirror/state';
import type { Tree } from '@lezer/common';
import { refusal } from '../languages/read.js';
import { editorLanguages } from './language.js';
import { getQuery, queryField } from './query-state.js';
import { settings } from './settings.js';
import { unparsed } from './unparsed.js';

/** Attaches the language of the query. It outranks one that the host adds, which would not switch. */
export const currentLanguage: Extension = Prec.highest([
  language.compute([queryField, settings], (state) => {
    const query = getQuery(state);
    const isRefused = refusal(query, state.facet(settings).options ?? {});
    return isRefused ? unparsed : editorLanguages[query.language];
  }),
  EditorState.languageData.of((state) => state.facet((state.facet(language) ?? unparsed).data)),
]);

/** Whether the query is within the limits, and so has a tree. */
export function isParsed(state: EditorState): boolean {
  return state.facet(language) !== unparsed;
}

/** The tree of the whole text. `syntaxTree` may stop short of the end, which the checks cannot use. */
export function treeOf(state: EditorState): Tree | undefined {
  return (isParsed(state) && ensureSyntaxTree(state, state.doc.length, Infinity)) || undefined;
}
