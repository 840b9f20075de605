// Time zones, stored shapes and required filters, held to the hits of an engine.

import {
  buildEsQuery,
  createMatcher,
  existsFilter,
  indexPatternFromMapping,
  phraseFilter,
  rangeFilter,
  resolveTimeRange,
  type Filter,
  type Language,
  type MatcherOptions,
} from 'kql-query-bar/core';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { createIndex } from './testing/engine.js';

/** Midnight in UTC, which is 20:00 on the day before in New York. */
const EPOCH = Date.UTC(2024, 2, 31);
const HOUR = 3_600_000;

const properties = {
  '@timestamp': { type: 'date' },
  seconds: { type: 'date', format: 'epoch_second' },
  tenant: { type: 'keyword' },
  message: { type: 'text' },
};
const documents = [-22, -1, 0, 2, 5].map((hours, id) => ({
  '@timestamp': new Date(EPOCH + hours * HOUR).toISOString(),
  seconds: (EPOCH + hours * HOUR) / 1000,
  tenant: id % 2 ? 'odd' : 'even',
  message: id < 2 ? 'red fox' : 'red hen',
}));
const pattern = indexPatternFromMapping({ properties });
const index = await createIndex({ mappings: { properties }, documents });
afterAll(index.remove);

/** The ids that the engine finds, once it is sure that the matcher finds the same. */
async function hits(language: Language, text: string, options: MatcherOptions = {}) {
  const query = { query: text, language };
  const ids = await index.ids(buildEsQuery(pattern, query, options.filters, options));
  const matches = createMatcher(query, pattern, options);
  expect(documents.flatMap((document, id) => (matches(document) ? String(id) : []))).toEqual(ids);
  return ids.join();
}

const filtered = (filters: Filter[], options: MatcherOptions = {}) =>
  hits('kuery', '', { ...options, filters });
const combined = (params: Filter[], meta = {}) => ({ meta: { type: 'combined', params, ...meta } });

describe('an epoch is the same instant in every zone', () => {
  const timeZone = 'America/New_York';

  it.each([
    ['kuery', `@timestamp:${EPOCH}`, '2'],
    ['kuery', `@timestamp >= ${EPOCH}`, '2,3,4'],
    ['kuery', `@timestamp:"${EPOCH}||/d"`, '1,2,3'],
    ['kuery', `seconds <= ${EPOCH / 1000}`, '0,1,2'],
    ['kuery', `seconds:"${EPOCH / 1000}||/d"`, '1,2,3'],
    ['lucene', `@timestamp:${EPOCH}`, '2'],
    ['lucene', `@timestamp:>=${EPOCH} AND red`, '2,3,4'],
    ['lucene', `seconds:[${EPOCH / 1000} TO *]`, '2,3,4'],
    ['lucene', `@timestamp:[${EPOCH} TO 2024-03-30]`, '2,3'],
    ['lucene', `@timestamp:>=${EPOCH} AND @timestamp:2024-03-30`, '2,3'],
    ['lucene', `@timestamp:[${EPOCH}||/d TO ${EPOCH}}`, '1'],
  ] as const)('in %s: %s', async (language, text, ids) => {
    expect(await hits(language, text, { timeZone })).toBe(ids);
  });

  it.each([
    [String(EPOCH + 2 * HOUR), '2,3'],
    ['2024-03-30', '2,3'],
    ['now', '2,3,4'],
  ])('in a time range up to %s', async (to, ids) => {
    const timeRange = { from: String(EPOCH), to };
    expect(await hits('kuery', '', { timeZone, timeRange })).toBe(ids);
    expect(resolveTimeRange(timeRange, { timeZone }).from).toBe(EPOCH);
  });

  it('in a filter', async () => {
    const range = { gte: EPOCH, lte: '2024-03-30', time_zone: timeZone };
    expect(await filtered([rangeFilter('@timestamp', range)])).toBe('2,3');
  });
});

describe('the zone "Browser"', () => {
  afterEach(() => void vi.unstubAllEnvs());

  it('is that of the runtime', async () => {
    vi.stubEnv('TZ', 'America/New_York');
    const options = { timeZone: 'Browser' };
    const timeRange = { from: '2024-03-30', to: '2024-03-30' };
    expect(await hits('kuery', '@timestamp:2024-03-30', options)).toBe('1,2,3');
    expect(await hits('lucene', '@timestamp:2024-03-30', options)).toBe('1,2,3');
    expect(await hits('kuery', '', { ...options, timeRange })).toBe('1,2,3');
    expect(resolveTimeRange(timeRange, options).from).toBe(EPOCH - 20 * HOUR);
  });
});

describe('a stored filter', () => {
  const [odd, fox] = [phraseFilter('tenant', 'odd'), phraseFilter('message', 'fox')];
  const gone = existsFilter('gone');

  it.each([
    ['a part of a combined filter', combined([odd, gone], { relation: 'AND' }), '1,3'],
    ['all parts of a negated one', combined([combined([gone])], { negate: true }), '0,1,2,3,4'],
    ['a spatial filter', { ...gone, meta: { type: 'spatial_filter', key: 'gone' } }, '0,1,2,3,4'],
    ['a filter without a type', { ...gone, meta: { key: 'gone' } }, '0,1,2,3,4'],
  ])('on a field that the pattern lacks is left out: %s', async (_, filter, ids) => {
    expect(await filtered([filter], { ignoreFilterIfFieldNotInIndex: true })).toBe(ids);
  });

  it('without a relation takes any of its parts', async () => {
    expect(await filtered([combined([odd, fox])])).toBe('0,1,3');
  });

  it('of an unknown shape never reaches the engine', async () => {
    const filter = {
      condition: { field: 'tenant', operator: 'is', value: 'odd' },
      disabled: false,
    };
    await expect(filtered([filter])).rejects.toThrow('unknown shape, with the keys condition');
  });

  it('that is required holds, whatever else is asked', async () => {
    const options = { ignoreFilterIfFieldNotInIndex: true, compact: true };
    const disabled = phraseFilter('tenant', 'odd', { disabled: true });
    const all = 'tenant:even OR *:*';
    expect(await hits('lucene', all, { ...options, requiredFilters: [disabled] })).toBe('1,3');
    expect(await filtered([], { ...options, requiredFilters: [gone] })).toBe('');
    const requiredFilters = [combined([odd, gone], { relation: 'AND' })];
    expect(await filtered([], { ...options, requiredFilters })).toBe('');
  });
});

describe('a stored query', () => {
  const queryStringOptions = { default_operator: 'AND' };

  it('in the form { query_string } gets the time zone and the options', async () => {
    const stored = { query_string: { query: 'hen @timestamp:2024-03-30' } };
    const query = { query: stored as never, language: 'lucene' } as const;
    const options = { timeZone: 'America/New_York', queryStringOptions };
    expect(await index.ids(buildEsQuery(pattern, query, [], options))).toEqual(['2', '3']);
  });

  it('takes its options as JSON text', async () => {
    const text = JSON.stringify(queryStringOptions) as never;
    expect(await hits('lucene', 'message:(red fox)', { queryStringOptions: text })).toBe('0,1');
  });

  it('may be null, while a list of patterns is an error', async () => {
    expect(await index.ids(buildEsQuery(pattern, [null as never]))).toHaveLength(5);
    expect(() => buildEsQuery([pattern] as never, [])).toThrow('one index pattern');
  });
});
