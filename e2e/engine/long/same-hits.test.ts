// The comparison of ../same-hits.test.ts on far more queries, which is too slow for CI.

import { afterAll, expect, it } from 'vitest';
import { documents, mappings } from '../testing/corpus.js';
import { createIndex } from '../testing/engine.js';
import { seed } from '../testing/queries.js';
import { comparableCases, compareWithMatcher, shortest } from '../testing/same-hits.js';

const COUNT = 50_000;
const STEP = 1000;

const index = await createIndex({ mappings, documents });
afterAll(index.remove);

it.for(['kuery', 'lucene'] as const)(
  `${COUNT} %s queries find the same in memory and on the engine (seed ${seed})`,
  { timeout: 0 },
  async (language) => {
    const cases = comparableCases(language, COUNT);
    expect(cases).toHaveLength(COUNT);
    const all = [];
    for (let start = 0; start < COUNT; start += STEP) {
      const { differences } = await compareWithMatcher(index, cases.slice(start, start + STEP));
      for (const found of differences) console.log(JSON.stringify(found));
      all.push(...differences);
    }
    const unknown = all.filter(({ reason }) => !reason);
    console.log(`${language}: ${all.length} differ, ${unknown.length} for no known reason`);
    expect(shortest(unknown)).toEqual([]);
  },
);
