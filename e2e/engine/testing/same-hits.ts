import { createMatcher, toQueryDsl, type Language } from 'kql-query-bar/core';
import { difference, outcomeInMemory } from './compare.js';
import { documents, indexPattern } from './corpus.js';
import { engineVersion, type Outcome, type TestIndex } from './engine.js';
import { generateCases, type Case } from './queries.js';

const { name: engine } = await engineVersion();

interface Compared extends Case {
  ours: Outcome;
  theirs: Outcome;
}

/** The differences of docs/matching.md that generated queries run into, by their reason. */
const KNOWN: Record<string, (compared: Compared) => boolean> = {
  'a regex or wildcard with very many states': ({ theirs }) =>
    /Determinizing/.test(theirs.error ?? ''),
  'a bad value beside a clause that can match nothing': ({ ours, theirs }) =>
    !/-[27]/.test(engine) && Boolean(ours.error && theirs.ids),
};

/** Generated cases, without `~` in a regex where the engine takes it for plain text. */
export function comparableCases(language: Language, count: number) {
  if (engine !== 'opensearch-3' || language !== 'lucene') return generateCases(language, count);
  return generateCases(language, Math.ceil(count * 1.3))
    .filter(({ query }) => !query.query.includes('~('))
    .slice(0, count);
}

/** Runs cases on the corpus, in memory and on the engine. A difference has a reason if it is known. */
export async function compareWithMatcher(index: TestIndex, cases: readonly Case[]) {
  const outcomes = await index.outcomes(
    cases.map(({ query, options }) => toQueryDsl(query, indexPattern, options)),
  );
  const differences = cases.flatMap(({ query, options }, at) => {
    const ours = outcomeInMemory(() => createMatcher(query, indexPattern, options), documents);
    const theirs = outcomes[at]!;
    const how = difference(ours, theirs);
    if (!how) return [];
    const reason = Object.keys(KNOWN).find((key) => KNOWN[key]!({ query, options, ours, theirs }));
    return [{ ...query, options, how, reason }];
  });
  return { outcomes, differences };
}

/** The shortest few, which are the easiest to read. */
export const shortest = <Found extends { query: string }>(found: Found[]) =>
  found.toSorted((a, b) => a.query.length - b.query.length).slice(0, 10);
