import { invertedEffects } from '@codemirror/commands';
import { StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import type { Language, Query } from '../query/query.js';
import { effectIn } from './effects.js';
import { settings } from './settings.js';

/** Changes the language. Undo restores the earlier one. */
export const setLanguage = StateEffect.define<Language>();

/** The text and language. It stays the same object until one of them changes. */
export const queryField = StateField.define<Query>({
  create: (state) => ({
    query: state.doc.toString(),
    language: state.facet(settings).language ?? 'kuery',
  }),
  update(query, tr) {
    const language = effectIn(tr, setLanguage) ?? query.language;
    const isSame = !tr.docChanged && language === query.language;
    return isSame ? query : { query: tr.newDoc.toString(), language };
  },
  provide: () =>
    invertedEffects.of((tr) =>
      effectIn(tr, setLanguage) ? [setLanguage.of(getQuery(tr.startState).language)] : [],
    ),
});

/** The text and language of an editor. */
export function getQuery(state: EditorState): Query {
  return state.field(queryField);
}

/** Above this length, work on the whole query waits for a pause in typing. */
const LONG_QUERY = 4000;

/** Whether the query is too long to check or complete on every key press. */
export function isLong(state: EditorState): boolean {
  return state.doc.length > LONG_QUERY;
}

/** Whether a transaction is one step of writing a clause: a key press or a picked suggestion. */
export function isTyping(tr: Transaction): boolean {
  return (
    tr.docChanged &&
    ['input.type', 'input.complete', 'delete'].some((event) => tr.isUserEvent(event))
  );
}
