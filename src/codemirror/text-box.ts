import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { flagged } from './checks/flagged.js';
import { isError } from './checks/state.js';
import { messageId } from './dom/ids.js';
import { openList, rest } from './effects.js';
import { label, settings } from './settings.js';
import { isOpenField } from './suggestions/status.js';

/** Whether an error is shown. */
export function isInvalid(state: EditorState): boolean {
  return flagged(state).some(isError);
}

/** The list sets `aria-controls` and `aria-activedescendant` itself. */
function comboboxAttributes(state: EditorState): Record<string, string> {
  const { attributes = {} } = state.facet(settings);
  return {
    role: 'combobox',
    enterkeyhint: 'search',
    'aria-autocomplete': 'list',
    // CodeMirror sets this to true, which a combobox may not be.
    'aria-multiline': 'false',
    'aria-expanded': String(state.field(isOpenField)),
    ...(state.facet(EditorView.editable) && { tabindex: '0' }),
    ...(!attributes['aria-labelledby'] && { 'aria-label': label(state, 'query') }),
    ...attributes,
    ...(isInvalid(state) && { 'aria-invalid': 'true' }),
    'aria-describedby': `${attributes['aria-describedby'] ?? ''} ${state.field(messageId)}`.trim(),
  };
}

function open(_: Event, view: EditorView): void {
  view.dispatch({ effects: openList.of('focus') });
}

/** Makes the text box an ARIA combobox, whose list opens on focus and closes on blur. */
export const textBox: Extension = [
  messageId,
  EditorView.lineWrapping,
  EditorView.editorAttributes.of({ class: 'kql-editor' }),
  EditorView.contentAttributes.of(({ state }) => comboboxAttributes(state)),
  EditorView.domEventObservers({
    focus: open,
    click: open,
    blur: (_, view) => view.dispatch({ effects: rest.of('blur') }),
  }),
];
