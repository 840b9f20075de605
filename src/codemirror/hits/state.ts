import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import type { Cause, Diagnosis, Repair } from '../../diagnose/diagnosis.js';
import { canCount } from '../../index-pattern/provider.js';
import type { Diagnostic, Fix } from '../../query/diagnostic.js';
import type { Query } from '../../query/query.js';
import { effectIn } from '../effects.js';
import { changesProvider } from '../index-pattern.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';

/** What the data said about one search. */
export interface Hits {
  /** The `searchKey` of that search. */
  key: string;
  diagnosis: Diagnosis;
  /** The causes to flag. */
  diagnostics: readonly Diagnostic[];
}

/** Marks the moment at which the user submits the text. */
export const submission = StateEffect.define<Query>();

/** Reports a diagnosis. `null` withdraws the last one. */
export const hitsOutcome = StateEffect.define<Hits | null>();

/** The query that the user last submitted. */
export const submissionField = StateField.define<Query | undefined>({
  create: () => undefined,
  update: (query, tr) => effectIn(tr, submission) ?? query,
});

/** The latest diagnosis, whichever search it is of. Read it through `getHits`. */
export const hitsField = StateField.define<Hits | null>({
  create: () => null,
  update(hits, tr) {
    const outcome = effectIn(tr, hitsOutcome);
    return changesProvider(tr) ? null : outcome === undefined ? hits : outcome;
  },
});

function isSameSearch(a: Query, b: Query): boolean {
  // Old saved searches hold raw Query DSL as an object in place of the text.
  const [text, other] = [String(a.query).trim(), String(b.query).trim()];
  return text === other && (!text || a.language === b.language);
}

/** Whether the text differs from the `submitted` that the host gave. */
export function isUnsubmitted(state: EditorState): boolean {
  const { submitted } = state.facet(settings);
  return !!submitted && !isSameSearch(submitted, getQuery(state));
}

/** Whether the hits are to be checked, and the provider can count them. */
function checksHits(state: EditorState): boolean {
  const { checkHits, provider } = state.facet(settings);
  return !!checkHits && canCount(provider);
}

/** Tells one search from another. There is none while the text is not the one that was searched. */
export function searchKey(state: EditorState): string | undefined {
  const {
    submitted = state.field(submissionField),
    filters,
    timeRange,
    options,
  } = state.facet(settings);
  const query = getQuery(state);
  if (!checksHits(state) || !submitted || !isSameSearch(submitted, query)) return undefined;
  return JSON.stringify([query, filters, timeRange, options, options?.policy?.rules]);
}

/** The diagnosis of the search that the editor shows, if there is one. */
export function getHits(state: EditorState): Hits | undefined {
  const hits = state.field(hitsField);
  return hits && hits.key === searchKey(state) ? hits : undefined;
}

/** Whether a fix changes the filters or the time range, which only the host can do. */
export function isForHost(fix: Fix): fix is Repair {
  return 'filters' in fix || 'timeRange' in fix;
}

/** The causes of a diagnosis that are worth a message, as diagnostics. */
export function diagnosticsOf({ hits, causes }: Diagnosis, hasHost: boolean): Diagnostic[] {
  const diagnosticOf = ({ repairs, ...cause }: Cause): Diagnostic => ({
    ...cause,
    // A `not` that guards against what has not happened yet is no mistake, unless it is misspelt.
    severity: cause.code === 'needless-negation' && repairs.length < 2 ? 'info' : 'warning',
    fixes: repairs.filter((repair) => hasHost || !isForHost(repair)),
  });
  // Without hits, the causes are rival explanations, and the breakdown lists the others.
  return (hits ? causes : causes.slice(0, 1)).map(diagnosticOf);
}
