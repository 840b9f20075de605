import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { checksField, isError } from './checks/state.js';
import { idOf, idPrefix } from './dom/ids.js';
import { openList, rest } from './effects.js';
import { label, settings } from './settings.js';
import { hasOptions, listField } from './suggestions/state.js';

function comboboxAttributes(state: EditorState): Record<string, string> {
  const { attributes = {} } = state.facet(settings);
  const chosen = state.field(listField)?.chosen ?? -1;
  return {
    role: 'combobox',
    enterkeyhint: 'search',
    'aria-autocomplete': 'list',
    // CodeMirror sets this to true, which a combobox may not be.
    'aria-multiline': 'false',
    'aria-controls': idOf(state, 'list'),
    'aria-expanded': String(hasOptions(state)),
    ...(state.facet(EditorView.editable) && { tabindex: '0' }),
    ...(chosen >= 0 && { 'aria-activedescendant': idOf(state, chosen) }),
    ...(!attributes['aria-labelledby'] && { 'aria-label': label(state, 'query') }),
    ...attributes,
    ...(state.field(checksField).diagnostics.some(isError) && { 'aria-invalid': 'true' }),
    'aria-describedby': `${attributes['aria-describedby'] ?? ''} ${idOf(state, 'message')}`.trim(),
  };
}

function open(_: Event, view: EditorView): void {
  view.dispatch({ effects: openList.of('focus') });
}

/** Makes the text box an ARIA combobox, whose list opens on focus and closes on blur. */
export const textBox: Extension = [
  idPrefix,
  EditorView.lineWrapping,
  EditorView.editorAttributes.of({ class: 'kql-editor' }),
  EditorView.contentAttributes.of(({ state }) => comboboxAttributes(state)),
  EditorView.domEventObservers({
    focus: open,
    click: open,
    blur: (_, view) => view.dispatch({ effects: rest.of('blur') }),
  }),
];
