import { indexPatternFromMapping } from '../../providers/mapping.js';
import { applyChanges } from '../../query/change.js';
import type { Diagnostic } from '../../query/diagnostic.js';
import type { Query } from '../../query/query.js';
import { readCaseFile } from '../../testing/cases.js';
import { validate } from '../validate.js';

/** A line of reported.jsonl. cases/README.md says what `fix` requires. */
export interface ReportedCase extends Query {
  kind: string;
  fix?: 'first' | 'offered' | 'harmless' | 'none';
  meant?: string;
  hits?: number[];
}

/** The index that the reported cases are about. */
export const reportedIndex = readCaseFile('reported.index.json');

/** The pattern of that index. */
export const reportedPattern = indexPatternFromMapping(reportedIndex.mappings);

/** The positions of the documents that a query finds. Nothing if it is refused. */
export type Search = (query: Query) => Promise<number[] | undefined>;

const ROUNDS = 4;
const RANKS = { error: 0, warning: 1, info: 2 };

/** The queries that the fixes lead to, those of the gravest diagnostic first. */
export function fixesOf(query: Query, diagnostics = validate(query, reportedPattern)): Query[] {
  return diagnostics
    .toSorted((a: Diagnostic, b: Diagnostic) => RANKS[a.severity] - RANKS[b.severity])
    .flatMap(({ fixes }) => fixes)
    .map(({ changes }) => ({ ...query, query: applyChanges(query.query, changes) }));
}

/** How a case falls short of what it requires, if it does. */
export async function shortfall(one: ReportedCase, search: Search): Promise<string | undefined> {
  const query = { query: one.query, language: one.language };
  const diagnostics = validate(query, reportedPattern);
  const [first] = fixesOf(query, diagnostics);
  const codes = diagnostics.map(({ severity, code }) => `${severity} ${code}`).join(', ');
  const failure = `${one.query} gets [${codes}] and the fix ${first?.query}`;
  if (!one.fix)
    return diagnostics.every(({ severity }) => severity === 'info') ? undefined : failure;
  if (one.fix === 'none') return diagnostics.length && !first ? undefined : failure;

  const hits = one.hits ?? (await search({ ...query, query: one.meant! }));
  if (!hits) return `${one.meant} is refused`;
  const isRight = async (other: Query) => String(await search(other)) === String(hits);
  if (one.fix === 'harmless') {
    return (await isRight(query)) && (await isRight(first ?? query)) ? undefined : failure;
  }
  let reached = [query];
  for (let round = 0; round < ROUNDS; round++) {
    reached = reached.flatMap((last) => fixesOf(last).slice(0, one.fix === 'first' ? 1 : 4));
    for (const other of reached) if (await isRight(other)) return undefined;
  }
  return failure;
}
