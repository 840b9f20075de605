import type { EditorState } from '@codemirror/state';
import { validate } from '../../check/validate.js';
import type { Diagnostic } from '../../query/diagnostic.js';
import { getIndexPattern } from '../index-pattern.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import { knownDiagnostics, warningChecks } from './state.js';

/** All the diagnostics of an editor's text, whether or not they are flagged yet. */
export function getDiagnostics(state: EditorState): readonly Diagnostic[] {
  return state.facet(warningChecks).findWarnings
    ? knownDiagnostics(state)
    : validate(getQuery(state), getIndexPattern(state), state.facet(settings).options);
}
