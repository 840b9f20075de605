import { toQueryDsl } from 'kql-query-bar/core';
import { afterAll, describe, expect, it } from 'vitest';
import { difference } from './testing/compare.js';
import { documents, indexPattern, mappings } from './testing/corpus.js';
import { createIndex, sampleSize } from './testing/engine.js';
import { seed } from './testing/queries.js';
import { comparableCases, compareWithMatcher, shortest } from './testing/same-hits.js';

const index = await createIndex({ mappings, documents });
afterAll(index.remove);

const COUNT = await sampleSize(3000);

describe.each(['kuery', 'lucene'] as const)(
  `${COUNT} generated %s queries (seed ${seed})`,
  (language) => {
    it('find the same ids in memory, on the engine and on the engine in compact form', async () => {
      const cases = comparableCases(language, COUNT);
      const { outcomes, differences } = await compareWithMatcher(index, cases);
      const unknown = differences.filter(({ reason }) => !reason);
      expect(shortest(unknown), `${unknown.length} queries differ`).toEqual([]);
      expect(differences.length).toBeLessThan(0.002 * COUNT);

      const compact = await index.outcomes(
        cases.map(({ query, options }) =>
          toQueryDsl(query, indexPattern, { ...options, compact: true }),
        ),
      );
      const changed = cases.flatMap(({ query, options }, at) => {
        const how = difference(compact[at]!, outcomes[at]!);
        return how ? [{ ...query, options, how }] : [];
      });
      expect(shortest(changed), `${changed.length} queries differ when compact`).toEqual([]);

      const answered = outcomes.flatMap(({ ids }) => (ids ? [ids.length] : []));
      const selective = answered.filter((count) => count > 0 && count < documents.length);
      console.log(
        `${language}: ${answered.length} answered, ${selective.length} of them selective`,
      );
      expect(answered.length).toBeGreaterThan(0.85 * COUNT);
      expect(selective.length).toBeGreaterThan(0.7 * COUNT);
    });
  },
);
