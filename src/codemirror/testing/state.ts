import { EditorState } from '@codemirror/state';
import type { Language } from '../../query/query.js';
import { pairedInput } from '../pairing.js';
import { queryEditor } from '../query-editor.js';
import type { QueryEditorOptions } from '../settings.js';

/** An editor state. A `|` in the text marks the cursor, which is otherwise at the end. */
export function stateOf(text: string, language: Language = 'kuery', options?: QueryEditorOptions) {
  const doc = text.replace('|', '');
  const anchor = doc === text ? text.length : text.indexOf('|');
  return EditorState.create({
    doc,
    selection: { anchor },
    extensions: queryEditor({ language, ...options }),
  });
}

/** The text with a `|` at the cursor. */
export function withCursor(state: EditorState) {
  const { head } = state.selection.main;
  return `${state.sliceDoc(0, head)}|${state.sliceDoc(head)}`;
}

/** Types key by key, with pairing. */
export function typed(start: EditorState, keys: string) {
  return [...keys].reduce(
    (state, key) => state.update(pairedInput(state, key) ?? state.replaceSelection(key)).state,
    start,
  );
}
