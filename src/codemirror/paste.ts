import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { listSuggestion } from '../suggest/pasted-list.js';
import { showFromCommand } from './checks/state.js';
import { getQuery } from './query-state.js';
import { label, settings } from './settings.js';

const listOffer = EditorState.transactionExtender.of((tr) => {
  if (!tr.docChanged || !tr.isUserEvent('input.paste')) return null;
  const state = tr.startState;
  const { from, to } = state.selection.main;
  const pasted = { from, to: to + tr.newDoc.length - state.doc.length };
  const query = { ...getQuery(state), query: tr.newDoc.toString() };
  const offer = listSuggestion(query, pasted, state.facet(settings).options);
  if (!offer) return null;
  const fixes = [{ label: offer.label, changes: [{ ...pasted, insert: offer.insert }] }];
  const message = label(state, 'pastedList');
  return {
    effects: showFromCommand.of([
      { ...pasted, severity: 'info', code: 'pasted-list', message, fixes },
    ]),
  };
});

/** Keeps the lines of a paste, and offers to turn a pasted list of values into an or-list. */
export const paste: Extension = [
  // Only LF splits lines, so a value with CR LF keeps its text and its offsets.
  EditorState.lineSeparator.of('\n'),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
  listOffer,
];
