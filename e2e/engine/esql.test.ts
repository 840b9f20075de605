import fc from 'fast-check';
import {
  indexPatternFromMapping,
  toQueryDsl,
  type IndexPattern,
  type Query,
  type QueryOptions,
} from 'kql-query-bar/core';
import { toEsql } from 'kql-query-bar/export';
import { describe, expect, it, onTestFinished } from 'vitest';
import { awkwardName, awkwardText } from '../../src/export/testing/awkward.js';
import { kqlSpelling } from '../../src/kql/spelling.js';
import { luceneSpelling } from '../../src/lucene/spelling.js';
import { inKql, inLucene } from '../../src/testing/fixtures.js';
import { Random } from '../../stories/data/random.js';
import type { IndexContent } from './launcher/client.js';
import { mappings as corpusMappings } from './testing/corpus.js';
import { createIndex, inBatches, type TestIndex } from './testing/engine.js';
import { outcomeWhere, rowByRow, runsEsql } from './testing/esql.js';
import { halfRepeated } from './testing/half-repeated.js';
import { seed } from './testing/queries.js';

const keyword = { type: 'keyword' };

async function load(content: IndexContent, repeated: string[] = []) {
  const index = await createIndex(content);
  onTestFinished(async () => void (await index.remove()));
  const { fields, ...rest } = indexPatternFromMapping(content.mappings);
  const marked = fields.map((field) => ({ ...field, multiValued: repeated.includes(field.name) }));
  return { index, indexPattern: { ...rest, fields: marked } };
}

/** Expects an exact export with the hits of the search, however ES|QL runs it. Gives the hits. */
async function sameHits(
  { index, indexPattern }: { index: TestIndex; indexPattern: IndexPattern },
  query: Query,
  options?: QueryOptions,
) {
  const { text, exact } = toEsql(query, indexPattern, options);
  const about = `${query.query} as ${text} with ${JSON.stringify(options)}`;
  const search = () => index.ids(toQueryDsl(query, indexPattern, options));
  const before = await search();
  const found = await Promise.all([text, rowByRow(text)].map((one) => outcomeWhere(index, one)));
  // `now` moves on while this runs.
  const after = query.query.includes('now') ? await search() : before;
  expect(exact, about).toBe(true);
  for (const outcome of found)
    expect([{ ids: before }, { ids: after }], about).toContainEqual(outcome);
  return before;
}

describe.skipIf(!(await runsEsql()))('ES|QL', () => {
  it('finds a value that is full of its own syntax, and nothing else', async () => {
    const values = [...new Set(fc.sample(awkwardText, { seed, numRuns: 60 }))];
    const items = { type: 'nested', properties: { one: keyword } };
    const mappings = {
      properties: { one: keyword, many: keyword, flat: { type: 'flattened' }, items },
    };
    const documents = values.map((one) => ({
      one,
      many: [one, 'other'],
      flat: { one },
      items: { one },
    }));
    const loaded = await load({ mappings, documents }, ['many']);
    await inBatches([...values.entries()], async ([id, value]) => {
      const phrase = kqlSpelling.phrase(value);
      const all = `one:${phrase} and many:${phrase} and flat.one:${phrase} and items:{ one:${phrase} and not one:"other" }`;
      expect(await sameHits(loaded, inKql(all))).toEqual([String(id)]);
      const pattern = luceneSpelling.word([value, { wildcard: '*' }]);
      expect(await sameHits(loaded, inLucene(`one:${pattern} AND many:${pattern}`))).toContain(
        String(id),
      );
    });
  });

  it('finds a field whose name is full of its own syntax', async () => {
    const names = [...new Set(fc.sample(awkwardName, { seed, numRuns: 40 }))];
    const mappings = { properties: Object.fromEntries(names.map((name) => [name, keyword])) };
    const loaded = await load({ mappings, documents: names.map((name) => ({ [name]: 'x' })) });
    const unlisted = { ...loaded, indexPattern: { title: '', fields: [] } };
    await inBatches([...names.entries()], async ([id, name]) => {
      for (const own of [loaded, unlisted]) {
        expect(await sameHits(own, inKql(`${kqlSpelling.field(name)}:x`))).toEqual([String(id)]);
      }
    });
  });

  it('counts from now as a search does, in any zone', async () => {
    const random = new Random(seed);
    // From seconds to years away, on both sides.
    const documents = Array.from({ length: 400 }, (_, at) => {
      const time = new Date(Date.now() + (at % 2 ? 1 : -1) * 60_000 * 1.036 ** at).toISOString();
      return { seen: time, nanos: time };
    });
    const mappings = { properties: { seen: { type: 'date' }, nanos: { type: 'date_nanos' } } };
    const loaded = await load({ mappings, documents });
    const step = () => random.pick(['/', '/', '+1', '-1', '-13']) + random.pick([...'yMwddhm']);
    const cases = Array.from({ length: 100 }, () => ({
      query: `${random.pick(['seen', 'seen', 'nanos'])} ${random.pick(['<', '<=', '>', '>=', ':'])} now${random.several(0, 3, step).join('')}`,
      timeZone: random.pick([undefined, 'UTC', '+05:30', '-08:00', 'Europe/Paris']),
    }));
    await inBatches(cases, ({ query, timeZone }) => sameHits(loaded, inKql(query), { timeZone }));
  });

  it('gives variables the values that a search gives them', async () => {
    const { documents, indexPattern } = halfRepeated[0]!;
    const loaded = { ...(await load({ mappings: corpusMappings, documents })), indexPattern };
    const variables = {
      tags: ['red', 'a*b'],
      none: [],
      words: 'quick brown',
      day: '2024-03-31',
      low: -1,
    };
    const queries = [
      ...[
        'tag:$tags or body:$words',
        'tag:$none or seen:$day',
        'size > $low and not user.home.city:$tags',
        'items:{ not name:$none }',
        'items:{ name:$tags }',
      ].map(inKql),
      ...['tag:$tags body:$words', 'tag:$none OR seen:$day', 'size:>$low -$tags'].map(inLucene),
    ];
    await inBatches(queries, async (query) => {
      const { length } = await sameHits(loaded, query, { variables, timeZone: 'Europe/Paris' });
      expect(length > 0 && length < documents.length, query.query).toBe(true);
    });
  });

  it('has the same hits on fields that a plain comparison would get wrong', async () => {
    const mappings = {
      properties: {
        lower: { type: 'keyword', normalizer: 'lowercase' },
        short: { type: 'keyword', ignore_above: 3 },
        prose: { type: 'text', analyzer: 'stop' },
        half: { type: 'half_float' },
        version: { type: 'version' },
        day: { type: 'date', format: 'yyyyMMdd' },
        nanos: { type: 'date_nanos' },
        span: { type: 'integer_range' },
        flat: { type: 'flattened' },
        a: keyword,
        b: keyword,
      },
    };
    const documents = [
      { lower: 'Red', short: 'abc', prose: 'the foxes', half: 0.1, version: '1.10.0', a: 'x' },
      { lower: 'blue', short: 'abcd', prose: 'a dog', half: 0.3, version: '1.9.0', b: 'y' },
      { day: '20240331', nanos: '2024-03-31T23:59:59.9999Z', flat: { key: '>5' }, a: 'x' },
      { day: '20240401', nanos: '2024-04-01', span: { gte: 1, lte: 5 }, flat: { key: 'Z' } },
    ];
    const loaded = await load({ mappings, documents });
    const queries = [
      ...[
        'lower:RED',
        'lower:RE*',
        'not short:ab*',
        'short:*',
        'prose:FOXES',
        'half:0.1',
        'half > 0.1',
        'version > 1.9.0',
        'day:20240331',
        'nanos <= 2024-03-31',
        'nanos > 2024-03-31||/d',
        'nanos < "2024-03-31T23:59:59.99995Z"',
        'span:3',
        'flat.key:\\>5',
        'prose > Z',
        'flat:*',
        '_id:(1 or 2)',
        'not absent:x and a:x',
        'not a:* and (a:x or b:y)',
        'not (a:* or b:z) and not (a:x and b:y)',
        `a:(${Array.from({ length: 400 }, (_, at) => `x${at}`).join(' or ')}) or prose:(${Array.from({ length: 400 }, (_, at) => `w${at}`).join(' or ')} or dog)`,
      ].map(inKql),
      ...['prose:the AND a:x', 'prose:(the OR dog)', 'lower:[A TO C]', 'flat.key:[A TO Z]'].map(
        inLucene,
      ),
    ];
    await inBatches(queries, async (query) => {
      const { length } = await sameHits(loaded, query);
      expect(length > 0 && length < documents.length, query.query).toBe(true);
    });
    const queryStringOptions = { minimum_should_match: 2 };
    const two = inLucene('a:x lower:red b:y');
    expect(await sameHits(loaded, two, { queryStringOptions })).toEqual(['0']);
  });
});
