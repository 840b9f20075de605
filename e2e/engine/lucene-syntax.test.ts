import { parse } from 'kql-query-bar/core';
import { afterAll, describe, expect, it } from 'vitest';
import { hasOutsideCases, readCases } from '../../src/testing/cases.js';
import { Random } from '../../stories/data/random.js';
import { createIndex, inBatches, sampleSize } from './testing/engine.js';
import { generateCases, seed } from './testing/queries.js';

// With no field mapped, no value can be at fault, and only syntax is judged.
const index = await createIndex({ mappings: {}, documents: [{}] });
afterAll(index.remove);

const PIECES = [
  ...'()[]{}"/\\:^~*?+-!<>= \t',
  ' AND ',
  ' OR ',
  ' NOT ',
  ' TO ',
  '&&',
  '||',
  '\\u00',
];

/** Deletes, inserts or replaces something in a valid query, or cuts it short. */
function nearMiss(random: Random, text: string): string {
  const characters = [...text];
  const at = random.integer(0, characters.length);
  const piece = random.pick(PIECES);
  const [count, insert] = random.pick([
    [1, ''],
    [0, piece],
    [0, piece],
    [1, piece],
    [Infinity, ''],
  ] as const);
  return characters.toSpliced(at, count, insert).join('');
}

/** The places where the engines override Lucene's parser, and we keep to it. */
const isKnown = (query: string, ours: boolean, error = '') =>
  ours
    ? query.includes('~') && /NumberFormatException|fuzziness|edit distances/i.test(error)
    : /~-\d/.test(query);

async function verdictsOn(texts: string[]) {
  const queries = texts.filter((text) => text.trim());
  const engine = await inBatches(queries, (query) => index.validate({ query_string: { query } }));
  const verdicts = queries.map((query, at) => ({
    query,
    ours: parse({ query, language: 'lucene' }).ast !== null,
    engine: engine[at]!.valid,
    error: engine[at]!.error,
  }));
  const disagreements = verdicts.filter(
    ({ query, ours, engine, error }) => ours !== engine && !isKnown(query, ours, error),
  );
  return { disagreements, validShare: engine.filter(({ valid }) => valid).length / queries.length };
}

describe('our verdicts on Lucene syntax are those of _validate/query', () => {
  it(`on near misses of generated queries (seed ${seed})`, async () => {
    const random = new Random(seed);
    const texts = generateCases('lucene', await sampleSize(3000)).map(({ query }) =>
      nearMiss(random, query.query),
    );
    const { disagreements, validShare } = await verdictsOn(texts);
    expect(disagreements).toEqual([]);
    expect(validShare).toBeGreaterThan(0.25);
    expect(validShare).toBeLessThan(0.75);
  });

  it.each(['lucene-generated.jsonl', ...(hasOutsideCases ? ['lucene-dashboards.jsonl'] : [])])(
    'on %s',
    async (file) => {
      const { disagreements } = await verdictsOn(readCases(file).map(({ query }) => query));
      expect(disagreements).toEqual([]);
    },
  );
});

it.each([
  ['roam~x', true],
  ['roam~-1', false],
])("%s keeps Lucene's verdict, which is not the engine's", async (query, valid) => {
  expect(parse({ query, language: 'lucene' }).ast !== null).toBe(valid);
  const engine = await index.validate({ query_string: { query } });
  // Elasticsearch 8 parses any distance too, and then refuses those outside 0 to 2.
  expect(engine.valid || /edit distances/.test(engine.error!)).toBe(!valid);
});
