import { StateField, type EditorState } from '@codemirror/state';

/** Random, since two copies of this package may share a page. */
export const idPrefix = StateField.define<string>({
  create: () => `kql-${Math.random().toString(36).slice(2)}`,
  update: (prefix) => prefix,
});

/** The id of a part of an editor, for ARIA attributes to point at. */
export function idOf(state: EditorState, part: 'list' | 'message' | number): string {
  return `${state.field(idPrefix)}-${part}`;
}
