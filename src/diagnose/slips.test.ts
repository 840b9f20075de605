import { expect, it } from 'vitest';
import { createMatcher } from '../match/create-matcher.js';
import { documentsProvider } from '../providers/documents.js';
import { documents, judge, pattern, slippedSearches } from './testing/slips.js';

it('undoes at least 95% of slips with its first repair, and states true counts', async () => {
  const searches = slippedSearches(10, 1);
  const { missed, untrue } = await judge(
    searches,
    documentsProvider(documents, pattern),
    async ({ query, ...options }) =>
      documents.filter(createMatcher(query, pattern, options)).length,
  );
  expect(untrue).toEqual([]);
  expect(missed.length / searches.length, missed.join('\n')).toBeLessThanOrEqual(0.05);
}, 60_000);
