import { isolateHistory } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { convert, type ConvertResult } from '../../convert/convert.js';
import type { Diagnostic } from '../../query/diagnostic.js';
import type { Language } from '../../query/query.js';
import { announce } from '../announcer.js';
import { knownDiagnostics, isError, showFromCommand } from '../checks/state.js';
import { getIndexPattern } from '../index-pattern.js';
import { getQuery } from '../query-state.js';
import { label, settings } from '../settings.js';
import { rewrite } from './set-query.js';

function conversion(state: EditorState, language: Language): ConvertResult | undefined {
  const { convertOnSwitch = true, options } = state.facet(settings);
  // Text with an error was likely meant for the other language, so it stays without a word.
  if (!convertOnSwitch || knownDiagnostics(state).some(isError)) return undefined;
  return convert(getQuery(state), language, getIndexPattern(state), options);
}

function notesOf(state: EditorState, { query, exact, notes }: ConvertResult): Diagnostic[] {
  // The spans of the notes are in the old text, which an exact conversion replaces.
  if (exact) return notes.map((note) => ({ ...note, from: 0, to: 0 }));
  const lead = label(state, 'notConverted', { language: label(state, query.language) });
  return notes
    .filter(({ severity }) => severity !== 'info')
    .map((note) => ({ ...note, message: `${lead} ${note.message}` }));
}

/**
 * Switches the language as one undo step. The text is converted if that is exact. Otherwise it
 * stays, and the message says which part has no equivalent.
 */
export function switchLanguage(view: EditorView, language: Language): boolean {
  const { state } = view;
  const query = getQuery(state);
  if (state.readOnly || language === query.language) return false;
  const converted = conversion(state, language);
  view.dispatch(rewrite(state, converted?.exact ? converted.query : { ...query, language }), {
    effects: [
      showFromCommand.of(converted ? notesOf(state, converted) : []),
      announce.of(label(state, 'languageSwitched', { language: label(state, language) })),
    ],
    annotations: isolateHistory.of('full'),
  });
  return true;
}
