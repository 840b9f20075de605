import {
  convert,
  format,
  simplify,
  toQueryDsl,
  validate,
  type Language,
  type Query,
} from 'kql-query-bar/core';
import { afterAll, describe, expect, it } from 'vitest';
import { difference } from './testing/compare.js';
import { documents, indexPattern as mapped, mappings } from './testing/corpus.js';
import { createIndex, sampleSize } from './testing/engine.js';
import { generateCases, type Case } from './testing/queries.js';

// Any field of the corpus may hold a list.
const indexPattern = {
  ...mapped,
  fields: mapped.fields.map((field) => ({ ...field, multiValued: true })),
};
const AT_LEAST = await sampleSize(2000);

const index = await createIndex({ mappings, documents });
afterAll(index.remove);

function validCases(language: Language, count: number) {
  return generateCases(language, count).filter(({ query, options }) =>
    validate(query, indexPattern, options).every(({ severity }) => severity !== 'error'),
  );
}

/** Runs each query as it was and as rewritten. One that the engine refuses has no hits to keep. */
async function expectSameHits(pairs: (Case & { rewritten: Query })[], atLeast: number) {
  const run = (key: 'query' | 'rewritten') =>
    index.outcomes(pairs.map((pair) => toQueryDsl(pair[key], indexPattern, pair.options)));
  const [before, after] = [await run('query'), await run('rewritten')];
  const differences = pairs.flatMap(({ query, rewritten, options }, place) => {
    const how = before[place]!.ids && difference(after[place]!, before[place]!);
    return how
      ? [`${query.query}  =>  ${rewritten.query}  ${JSON.stringify(options)}: ${how}`]
      : [];
  });
  const ran = before.flatMap(({ ids }) => (ids ? [ids.length] : []));
  const telling = ran.filter((hits) => hits > 0 && hits < documents.length);
  console.log(`${ran.length} queries ran, ${telling.length} with some hits and not all`);
  expect(differences.toSorted((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
  expect(ran.length).toBeGreaterThanOrEqual(atLeast);
  expect(telling.length).toBeGreaterThan(ran.length / 2);
}

describe.each([
  ['kuery', 'lucene', AT_LEAST * 2.5],
  ['lucene', 'kuery', AT_LEAST * 4.5],
] as const)('%s', (language, other, count) => {
  it(`has the same hits after an exact conversion to ${other}`, async () => {
    const pairs = validCases(language, count).flatMap(({ query, options }) => {
      const { query: rewritten, exact } = convert(query, other, indexPattern, options);
      return exact ? [{ query, options, rewritten }] : [];
    });
    await expectSameHits(pairs, AT_LEAST);
  });

  it.each([
    ['simplify', simplify, AT_LEAST],
    ['format', format, AT_LEAST / 4],
  ])('has the same hits after %s', async (_, rewrite, atLeast) => {
    const pairs = validCases(language, atLeast * 2.5)
      .map((one) => ({ ...one, rewritten: { query: rewrite(one.query), language } }))
      .filter(({ query, rewritten }) => query.query !== rewritten.query);
    await expectSameHits(pairs, atLeast);
  });
});
