import fc from 'fast-check';
import {
  buildEsQuery,
  existsFilter,
  geoBoundingBoxFilter,
  geoPolygonFilter,
  indexPatternFromMapping,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  toQueryDsl,
  type Filter,
} from 'kql-query-bar/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { kqlQuery } from '../../stories/data/queries.js';
import { createIndex, engineVersion, sampleSize, type TestIndex } from './testing/engine.js';

const { runsScripts, name: engine } = await engineVersion();

const mappings = {
  properties: {
    at: { type: 'date', format: 'epoch_second' },
    name: { type: 'keyword' },
    folded: { type: 'keyword', normalizer: 'lowercase' },
    note: { type: 'text' },
    size: { type: 'long' },
    ratio: { type: 'float' },
    ip: { type: 'ip' },
    place: { type: 'geo_point' },
    items: { type: 'nested', properties: { sku: { type: 'keyword' } } },
  },
};
const day = (date: number) => Date.UTC(2025, 0, date) / 1000;
const documents = [
  {
    at: day(1),
    name: 'a',
    folded: 'A',
    note: 'quick fox',
    size: 1,
    ratio: 1.1,
    ip: '10.0.0.1',
    place: { lat: 48, lon: 2 },
    items: [{ sku: 'x' }, { sku: 'y' }],
  },
  {
    at: day(2),
    name: 'B',
    folded: 'b',
    note: 'fox quick',
    size: 2,
    ratio: -2.5,
    ip: '10.0.39.15',
    place: { lat: 52, lon: 13 },
    items: [{ sku: 'y' }],
  },
  {
    at: day(3),
    name: ['v9999', 'true'],
    size: 9999,
    ratio: -1,
    ip: '2001:db8::1',
    place: { lat: 40, lon: -74 },
  },
  { at: day(4), name: '', note: 'a', size: 10_000 },
];
const mapped = indexPatternFromMapping(mappings);
const doubled = {
  name: 'doubled',
  type: 'number',
  scripted: true,
  script: "doc['size'].empty ? null : doc['size'].value * 2",
};
const pattern = { ...mapped, fields: [...mapped.fields, doubled] };

let index: TestIndex;
beforeAll(async () => {
  index = await createIndex({ mappings, documents });
});
afterAll(() => index?.remove());

describe('buildEsQuery', () => {
  const point = (lat: number, lon: number) => ({ lat, lon });
  const scripted: [string, object, string][] = [
    ['scripted phrases', phrasesFilter('doubled', [2, '4']), '01'],
    ['scripted range', rangeFilter('doubled', { gte: 4, lt: 20_000 }), '12'],
  ];
  it.each<[string, object, string]>([
    ['phrase', phraseFilter('note', 'quick fox'), '0'],
    ['phrases', phrasesFilter('name', ['a', 'B', 'b']), '01'],
    ['no phrases', phrasesFilter('name', []), ''],
    ['range', rangeFilter('size', { gt: 1, lte: 9999 }), '12'],
    ['exists', existsFilter('note'), '013'],
    [
      'box',
      geoBoundingBoxFilter('place', { topLeft: point(60, 0), bottomRight: point(45, 20) }),
      '01',
    ],
    ['polygon', geoPolygonFilter('place', [point(45, 0), point(55, 0), point(45, 10)]), '0'],
    ['nested phrase', phraseFilter('items.sku', 'x'), '0'],
    ['nested phrases', phrasesFilter('items.sku', ['y', 'z']), '01'],
    ...(runsScripts ? scripted : []),
    ['raw', { query: { prefix: { name: 'v' } } }, '2'],
    ['old phrase', { query: { match: { note: { query: 'fox quick', type: 'phrase' } } } }, '1'],
    ['old range', { range: { size: { gte: 2, lt: 3 } }, $state: { store: 'appState' } }, '1'],
    ['old missing', { missing: { field: 'ip' } }, '3'],
    [
      'combined',
      {
        meta: {
          type: 'combined',
          relation: 'OR',
          params: [phraseFilter('size', 1), existsFilter('ip', { negate: true })],
        },
        query: {},
      },
      '03',
    ],
  ])('finds the hits of a %s filter, negated and disabled too', async (_, given, expected) => {
    const filter = given as Filter;
    const others = [...'0123'].filter((id) => !expected.includes(id)).join('');
    for (const compact of [false, true]) {
      const hits = async (meta: object) => {
        const changed = { ...filter, meta: { ...filter.meta, ...meta } };
        return (await index.ids(buildEsQuery(pattern, [], [changed], { compact }))).join('');
      };
      expect([
        await hits({}),
        await hits({ negate: true }),
        await hits({ disabled: true }),
      ]).toEqual([expected, others, '0123']);
    }
  });

  it('joins both languages with a time range, whatever format the time field has', async () => {
    const queries = [
      kqlQuery('size < 10000'),
      { query: 'NOT name:B', language: 'lucene' } as const,
    ];
    const timeRange = { from: '2025-01-01T00:30', to: '2025-01-03T00:00:00Z' };
    expect(await index.ids(buildEsQuery(pattern, queries, [], { timeRange }))).toEqual(['2']);
    expect(
      await index.ids(buildEsQuery(pattern, queries, [], { timeRange, timeZone: 'Europe/Paris' })),
    ).toEqual(['0', '2']);
    const inMillis = { ...timeRange, from: String(Date.UTC(2025, 0, 1, 0, 30)) };
    expect(await index.ids(buildEsQuery(pattern, queries, [], { timeRange: inMillis }))).toEqual([
      '2',
    ]);
  });
});

describe('compact', () => {
  const numbers = Array.from({ length: 10_000 }, (_, n) => n);
  it.each([
    ['name', numbers.map((n) => `v${n}`), '2', '013'],
    ['size', numbers.map(String), '012', '3'],
    ['ip', [...numbers.map((n) => `10.0.${n >> 8}.${n % 256}`), '2001:db8::/32'], '012', '3'],
  ])(
    'runs 10,000 values of %s, which the default form cannot',
    async (name, values, hits, others) => {
      const list = kqlQuery(`${name}:(${values.map((value) => `"${value}"`).join(' or ')})`);
      const ids = async (dsl: object) => (await index.ids(dsl)).join('');
      const options = { compact: true };
      // Since Elasticsearch 8, the limit grows with the heap.
      if (!/^elasticsearch-[89]/.test(engine)) {
        await expect(ids(toQueryDsl(list, pattern))).rejects.toThrow(/clause/i);
      }
      expect(await ids(toQueryDsl(list, pattern, options))).toBe(hits);
      const clauses = values.map((value) => `${name}:"${value}"`);
      expect(await ids(toQueryDsl(kqlQuery(clauses.join(' or ')), pattern, options))).toBe(hits);
      expect(
        await ids(toQueryDsl(kqlQuery(`not ${clauses.join(' and not ')}`), pattern, options)),
      ).toBe(others);
      expect(
        await ids(
          buildEsQuery(pattern, [], [phrasesFilter(name, values, { negate: true })], options),
        ),
      ).toBe(others);
    },
  );

  it('splits a list that is over the limit of one terms query', async () => {
    const filter = phrasesFilter(
      'size',
      Array.from({ length: 70_000 }, (_, n) => 70_001 - n),
    );
    expect(await index.ids(buildEsQuery(pattern, [], [filter], { compact: true }))).toEqual([
      '1',
      '2',
      '3',
    ]);
  });

  it('keeps the hits of generated queries', async () => {
    const values = {
      name: ['a', 'b', 'B', '""', 'true', 'v*', '*'],
      folded: ['a', 'B', '"A"'],
      note: ['fox', '"quick fox"', 'A', '"!"'],
      size: ['1', '"2"', '1.5', '2.0', '9999', '1e4'],
      ratio: ['1.1', '-2.5', '-1', '"1.10"'],
      ip: ['10.0.0.1', '10.0.0.0/16', '"2001:DB8:0::1"', '"2001:db8::/32"'],
      ...(runsScripts && { doubled: ['2', '4', '*'] }),
      unmapped: ['a', 'b'],
      'items.*': ['x', 'y'],
    };
    const joined = (part: fc.Arbitrary<string>) =>
      fc
        .tuple(
          fc.array(part, { minLength: 1, maxLength: 3 }),
          fc.constantFrom(' or ', ' or ', ' and '),
          fc.constantFrom('', '', 'not '),
        )
        .map(([parts, operator, not]) => `${not}(${parts.join(operator)})`);
    const listOf = (name: string, list: string[]) =>
      joined(fc.constantFrom(...list)).map((text) => `${name}:(${text})`);
    const clause = fc.oneof(
      ...Object.entries(values).map(([name, list]) => listOf(name, list)),
      joined(listOf('sku', ['x', 'y', 'z'])).map((text) => `items:{ ${text} }`),
    );
    const options = fc.record({ caseInsensitive: fc.boolean(), filtersInMustClause: fc.boolean() });
    const samples = fc.sample(fc.tuple(joined(fc.oneof(clause, joined(clause))), options), {
      seed: 7,
      numRuns: await sampleSize(1000),
    });

    const run = (compile: (text: string, options: object) => object) =>
      index.outcomes(samples.map(([text, options]) => compile(text, options)));
    const expected = await run((text, options) => toQueryDsl(kqlQuery(text), pattern, options));
    const small = await run((text, options) =>
      toQueryDsl(kqlQuery(text), pattern, { ...options, compact: true }),
    );
    const built = await run((text, options) =>
      buildEsQuery(pattern, kqlQuery(text), [], { ...options, compact: true }),
    );
    samples.forEach(([text], n) =>
      expect.soft([small[n], built[n]], text).toEqual([expected[n], expected[n]]),
    );
    const telling = expected.filter(({ ids }) => ids?.length && ids.length < documents.length);
    expect(telling.length).toBeGreaterThan(samples.length * 0.4);
  });
});
