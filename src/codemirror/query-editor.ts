import type { Extension } from '@codemirror/state';
import { findWarnings } from '../check/warnings.js';
import { baseEditor } from './base-editor.js';
import { warningChecks } from './checks/state.js';
import type { QueryEditorOptions } from './settings.js';

const checks = warningChecks.of({ findWarnings });

/**
 * Makes a CodeMirror editor a query bar: highlighting, checks with fixes, suggestions, keys and
 * styles. To change options later, put it in a `Compartment` and reconfigure that.
 *
 * @example
 * ```ts
 * new EditorView({ parent, extensions: queryEditor({ provider, onSubmit: (_, { dsl }) => search(dsl) }) });
 * ```
 */
export function queryEditor(options: QueryEditorOptions = {}): Extension {
  return [baseEditor(options), checks];
}
