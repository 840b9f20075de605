import {
  Facet,
  StateEffect,
  StateField,
  type ChangeDesc,
  type EditorState,
  type Transaction,
} from '@codemirror/state';
import { diagnosticsOf, type Means } from '../../check/diagnostics-of.js';
import type { Diagnostic } from '../../query/diagnostic.js';
import type { Span } from '../../query/query.js';
import { effectIn, rest } from '../effects.js';
import { changesContext, getIndexPattern } from '../index-pattern.js';
import { getQuery, isLong, isTyping } from '../query-state.js';
import { settings } from '../settings.js';
import { isParsed, treeOf } from '../tree.js';

/** What the editor has to say about its text. */
export interface Checks {
  /** What is flagged. While `isStale`, only what was flagged before and was not edited since. */
  diagnostics: readonly Diagnostic[];
  /** Whether the text waits for a pause to be checked. */
  isStale: boolean;
  /** Whether the cursor is where the user last typed. */
  isWriting: boolean;
}

/** The checks for warnings, or whether they are still to come. */
export interface WarningChecks extends Pick<Means, 'findWarnings'> {
  isLoading?: boolean;
}

/** Holds the checks for warnings. `queryEditor` has them from the start, and `<QueryBar>` loads them. */
export const warningChecks = Facet.define<WarningChecks, WarningChecks>({
  combine: ([first]) => first ?? {},
});

const results = new WeakMap<EditorState, readonly Diagnostic[]>();

/** The diagnostics of an editor's text, as far as its checks have loaded, flagged or not. */
export function knownDiagnostics(state: EditorState): readonly Diagnostic[] {
  let diagnostics = results.get(state);
  if (!diagnostics) {
    const { options = {} } = state.facet(settings);
    const means = { tree: treeOf(state), findWarnings: state.facet(warningChecks).findWarnings };
    diagnostics = diagnosticsOf(getQuery(state), getIndexPattern(state), options, means);
    results.set(state, diagnostics);
  }
  return diagnostics;
}

/** A diagnostic at its place after an edit, unless the edit touches it or one of its fixes. */
function afterEdit(diagnostic: Diagnostic, edit: ChangeDesc): Diagnostic[] {
  const spans = [diagnostic, ...diagnostic.fixes.flatMap((fix) => fix.changes)];
  // A host's own check may give a span past the end, which cannot be mapped.
  if (spans.some(({ from, to }) => to > edit.length || edit.touchesRange(from, to))) return [];
  const move = <Moved extends Span>(span: Moved): Moved => ({
    ...span,
    from: edit.mapPos(span.from),
    to: edit.mapPos(span.to),
  });
  const fixes = diagnostic.fixes.map((fix) => ({ ...fix, changes: fix.changes.map(move) }));
  return [{ ...move(diagnostic), fixes }];
}

/** What stays flagged while the user types. */
function survivors(diagnostics: readonly Diagnostic[], tr: Transaction): Diagnostic[] {
  if (!isParsed(tr.startState)) return [];
  // An edit elsewhere can mend an error. Warnings stay, since a half-typed query gives none.
  const isMended = ({ severity, code }: Diagnostic): boolean =>
    severity === 'error' &&
    !isLong(tr.state) &&
    !knownDiagnostics(tr.state).some((other) => other.code === code);
  return diagnostics
    .flatMap((each) => afterEdit(each, tr.changes))
    .filter((each) => !isMended(each));
}

const checked = (state: EditorState, isWriting = false): Checks => ({
  diagnostics: knownDiagnostics(state),
  isStale: false,
  isWriting,
});

const mustWait = (state: EditorState, isTyped = false): boolean =>
  (isTyped || isLong(state)) && isParsed(state);

/** The checks of the text. Typing flags nothing new until a pause. */
export const checksField = StateField.define<Checks>({
  create: (state) =>
    mustWait(state) ? { diagnostics: [], isStale: true, isWriting: false } : checked(state),
  update(checks, tr) {
    const { state, startState } = tr;
    const reason = effectIn(tr, rest);
    if (getQuery(state) !== getQuery(startState)) {
      const isWriting = isTyping(tr);
      if (reason || !mustWait(state, isWriting)) return checked(state);
      return {
        diagnostics: isWriting ? survivors(checks.diagnostics, tr) : [],
        isStale: true,
        isWriting,
      };
    }
    const isWriting = checks.isWriting && !tr.selection && (!reason || reason === 'pause');
    const hasNewChecks = state.facet(warningChecks) !== startState.facet(warningChecks);
    if (checks.isStale ? reason : hasNewChecks || changesContext(tr))
      return checked(state, isWriting);
    return isWriting === checks.isWriting ? checks : { ...checks, isWriting };
  },
});

/** Shows what came of a command, such as why the text was not converted, until the next edit. */
export const showFromCommand = StateEffect.define<readonly Diagnostic[]>();

/** Shows a note on the editor itself, until the next edit. */
export function ownNote(code: string, message: string): StateEffect<readonly Diagnostic[]> {
  return showFromCommand.of([{ from: 0, to: 0, severity: 'info', code, message, fixes: [] }]);
}

/** The diagnostics that came of a command. The host is not told of them. */
export const fromCommandField = StateField.define<readonly Diagnostic[]>({
  create: () => [],
  update(diagnostics, tr) {
    const isOutdated = getQuery(tr.state) !== getQuery(tr.startState) && diagnostics.length > 0;
    return effectIn(tr, showFromCommand) ?? (isOutdated ? [] : diagnostics);
  },
});

/** Whether a diagnostic is an error, which stops a query from being submitted. */
export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Whether an offset is in a span or at one of its ends. */
export function touches({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to;
}
