import { createMatcher, QueryError, toQueryDsl, validate, type Query } from 'kql-query-bar/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import {
  fixesOf,
  reportedIndex,
  reportedPattern,
  shortfall,
  type Search,
} from '../../src/check/testing/reported.js';
import { readCases } from '../../src/testing/cases.js';
import { Random } from '../../stories/data/random.js';
import { EngineError } from './launcher/client.js';
import { outcomeInMemory } from './testing/compare.js';
import {
  createIndex,
  engineVersion,
  inBatches,
  sampleSize,
  type TestIndex,
} from './testing/engine.js';
import { seed } from './testing/queries.js';
import { slips, withSlip } from './testing/slips.js';

let index: TestIndex;
beforeAll(async () => void (index = await createIndex(reportedIndex)));
afterAll(() => index?.remove());

const onEngine: Search = async (query) => {
  try {
    return (await index.ids(toQueryDsl(query, reportedPattern))).map(Number);
  } catch (error) {
    const isRefused = error instanceof EngineError && error.status === 400;
    if (isRefused || error instanceof QueryError) return undefined;
    throw error;
  }
};

it.each(['reported.jsonl', 'reported-variants.jsonl'])('every line of %s holds', async (file) => {
  // Elasticsearch 7 has no `\d`, `\s` or `\w` in a regex.
  const hasClasses = (await engineVersion()).name !== 'elasticsearch-7';
  const cases = readCases(file).filter(({ query }) => hasClasses || !/:\/[^/]*\\[dsw]/.test(query));
  const failures = await inBatches(cases, (one) => shortfall(one, onEngine));
  expect(failures.filter(Boolean)).toEqual([]);
});

const hitsInMemory = (query: Query) =>
  String(outcomeInMemory(() => createMatcher(query, reportedPattern), reportedIndex.documents).ids);

it(`one fix gives back the hits after at least 95% of slips (seed ${seed})`, async () => {
  const random = new Random(seed);
  const perKind = await sampleSize(25);
  const cases: { kind: string; sound: Query; slipped: Query }[] = [];
  for (const [kind, slip] of Object.entries(slips)) {
    for (const language of slip.only ? [slip.only] : (['kuery', 'lucene'] as const)) {
      // A slip that loses no hits would pass without any fix, and so would an empty result.
      for (let made = 0, tries = 0; made < perKind && tries < 100 * perKind; tries++) {
        const [sound, slipped] = withSlip(random, language, slip).map((query) => ({
          query,
          language,
        }));
        const hits = hitsInMemory(sound!);
        if (!hits || hits === hitsInMemory(slipped!)) continue;
        cases.push({ kind, sound: sound!, slipped: slipped! });
        made++;
      }
    }
  }
  const warned = cases.filter(({ sound }) =>
    validate(sound, reportedPattern).some(
      // Two random comparisons may well exclude each other.
      ({ severity, code }) => severity !== 'info' && code !== 'empty-range',
    ),
  );
  expect(warned.map(({ sound }) => sound.query)).toEqual([]);

  const results = await inBatches(cases, async ({ kind, sound, slipped }) => {
    const [fixed] = fixesOf(slipped);
    const hits = await onEngine(sound);
    const isBack = !!hits && !!fixed && String(await onEngine(fixed)) === String(hits);
    return isBack ? [] : [`${kind}, ${slipped.language}: ${slipped.query} => ${fixed?.query}`];
  });
  const misses = results.flat();
  const share = 1 - misses.length / cases.length;
  console.log(`${cases.length - misses.length} of ${cases.length} slips are mended.`, misses);
  expect(new Set(cases.map(({ kind }) => kind)).size).toBe(Object.keys(slips).length);
  expect(share).toBeGreaterThanOrEqual(0.95);
});
