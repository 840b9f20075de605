import type { EditorState } from '@codemirror/state';
import { patternField } from '../index-pattern.js';
import { label } from '../settings.js';
import { hasOptions, listField } from './state.js';

/** What the open list says about a slow or failing provider. */
export function statusOf(state: EditorState): string | undefined {
  const list = state.field(listField);
  const ofFields = state.field(patternField).trouble;
  const trouble = list && (ofFields ?? list.trouble);
  if (!trouble) return undefined;
  if (trouble.kind === 'slow') return label(state, ofFields ? 'loadingFields' : 'loadingValues');
  return `${label(state, ofFields ? 'fieldsFailed' : 'valuesFailed')} ${trouble.cause}`.trim();
}

/** Whether the list is on screen, with options or with a status alone. */
export function isListShown(state: EditorState): boolean {
  return hasOptions(state) || !!statusOf(state);
}
