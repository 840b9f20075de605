import { expect, it } from 'vitest';
import { createMatcher } from '../match/create-matcher.js';
import { QueryError } from '../query/diagnostic.js';
import { readCases } from '../testing/cases.js';
import { reportedIndex, reportedPattern, shortfall, type Search } from './testing/reported.js';

// e2e/engine/fixes.test.ts holds the same cases to the hits on a real engine.
const inMemory: Search = async (query) => {
  try {
    const matches = createMatcher(query, reportedPattern);
    return reportedIndex.documents.flatMap((one: object, at: number) => (matches(one) ? at : []));
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
};

it.each(['reported.jsonl', 'reported-variants.jsonl'])(
  'every line of %s holds in memory',
  async (file) => {
    const failures = await Promise.all(readCases(file).map((one) => shortfall(one, inMemory)));
    expect(failures.filter(Boolean)).toEqual([]);
  },
);
