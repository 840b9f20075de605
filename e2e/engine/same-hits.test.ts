import { createMatcher, toQueryDsl } from 'kql-query-bar/core';
import { afterAll, describe, expect, it } from 'vitest';
import { difference, outcomeInMemory } from './testing/compare.js';
import { documents, indexPattern, mappings } from './testing/corpus.js';
import { createIndex } from './testing/engine.js';
import { generateCases, seed } from './testing/queries.js';

const index = await createIndex({ mappings, documents });
afterAll(index.remove);

const COUNT = 3000;

describe.each(['kuery', 'lucene'] as const)(
  `${COUNT} generated %s queries (seed ${seed})`,
  (language) => {
    it('find the same ids in memory, on the engine and on the engine in compact form', async () => {
      const cases = generateCases(language, COUNT);
      const compile = (compact: boolean) =>
        cases.map(({ query, options }) => toQueryDsl(query, indexPattern, { ...options, compact }));
      const plain = await index.outcomes(compile(false));
      const compact = await index.outcomes(compile(true));

      const differences = cases.flatMap(({ query, options }, at) => {
        const inMemory = outcomeInMemory(
          () => createMatcher(query, indexPattern, options),
          documents,
        );
        const found = {
          inMemory: difference(inMemory, plain[at]!),
          compact: difference(compact[at]!, plain[at]!),
        };
        return (found.inMemory ?? found.compact) ? [{ query: query.query, options, ...found }] : [];
      });
      const shortest = differences.sort((a, b) => a.query.length - b.query.length).slice(0, 10);
      expect(shortest, `${differences.length} queries differ`).toEqual([]);

      const answered = plain.flatMap(({ ids }) => (ids ? [ids.length] : []));
      const selective = answered.filter((count) => count > 0 && count < documents.length);
      console.log(
        `${language}: ${answered.length} answered, ${selective.length} of them selective`,
      );
      expect(answered.length).toBeGreaterThanOrEqual(2500);
      expect(selective.length).toBeGreaterThan(0.7 * COUNT);
    });
  },
);
