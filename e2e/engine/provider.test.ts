import { elasticsearchProvider, indexPatternFromMapping } from 'kql-query-bar/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { kqlQuery } from '../../stories/data/queries.js';
import { request } from './launcher/client.js';
import {
  createIndex,
  engineUrl,
  engineVersion,
  uniquePrefix,
  type TestIndex,
} from './testing/engine.js';
import { connect, valuesOf } from './testing/provider.js';

const { runsScripts } = await engineVersion();

describe('fields and values of awkward indices', () => {
  const prefix = uniquePrefix();
  const keyword = { type: 'keyword' };
  const marks = [...'.?+*|{}[]()"\\#@&<>~^$-/ \n'].map((mark) => `${mark}a${mark}`);
  const words = [
    ...marks,
    'xax',
    'École',
    'éCOLE',
    'ΟΔΟΣ',
    'οδοστρωτήρας',
    '😀 smile',
    '\\d',
    '7',
    'L'.repeat(900),
  ];
  const numbers = {
    tiny: [-128, -12, -1, 0, 1, 12, 120, 127],
    count: [-2147483648, -40, 4, 40, 41, 404, 5, 2147483647],
    ratio: [-1.25, -0.5, 0.05, 1, 1.1, 1.19, 1.2, 11.5],
    big: [1, 19, 1_500_000_000_000_000, '9007199254740993', '-9223372036854775808'],
    address: [
      '10.0.0.1',
      '10.0.10.2',
      '10.1.0.0',
      '100.2.3.4',
      '200.0.0.255',
      '2001:db8::1',
      '2001:db8:0:1::',
      '20::',
      '::1',
      'fe80::a',
    ],
  };
  const mappings = {
    properties: {
      word: keyword,
      alias: { type: 'alias', path: 'word' },
      title: { type: 'text', fields: { raw: keyword } },
      clash: keyword,
      size: { type: 'long' },
      tiny: { type: 'byte' },
      count: { type: 'integer' },
      ratio: { type: 'float' },
      big: { type: 'long' },
      address: { type: 'ip' },
      flag: { type: 'boolean' },
      a: {
        type: 'nested',
        properties: {
          b: {
            properties: {
              c: {
                type: 'nested',
                properties: { n: { type: 'long' }, d: { type: 'text', fields: { raw: keyword } } },
              },
            },
          },
        },
      },
    },
  };
  const documents = [
    ...words.map((word) => ({ word })),
    ...Object.entries(numbers).flatMap(([name, list]) => list.map((value) => ({ [name]: value }))),
    { flag: true, size: [12, 99] },
    {
      a: [
        {
          b: {
            c: [
              { d: 'x', n: 1 },
              { d: 'x', n: 2 },
              { d: 'x', n: 3 },
              { d: 'y', n: 4 },
            ],
          },
        },
      ],
    },
    { a: { b: { c: { d: 'y', n: 1 } } } },
  ];
  let first: TestIndex;
  let second: TestIndex;

  beforeAll(async () => {
    first = await createIndex({ mappings, documents }, prefix);
    const other = {
      properties: { clash: { type: 'long' }, size: { type: 'integer' }, word: { type: 'text' } },
    };
    second = await createIndex({ mappings: other, documents: [{ size: 12, word: 'a' }] }, prefix);
  });
  afterAll(() => Promise.all([first?.remove(), second?.remove()]));

  it('reads multi-fields, aliases and nested paths, with metadata last', async () => {
    const { fields } = await connect(first.name).getIndexPattern();
    const own = fields.filter(({ name }) => !name.startsWith('_'));
    expect(indexPatternFromMapping(mappings).fields).toMatchObject(own);
    expect(fields.slice(own.length).map(({ name }) => name)).toContain('_id');
    expect(fields.map(({ name }) => name)).not.toContain('_version');
    expect(own.find(({ name }) => name === 'alias')).toMatchObject({ esTypes: ['keyword'] });
    expect(own.find(({ name }) => name === 'a.b.c.d.raw')?.subType).toEqual({
      multi: { parent: 'a.b.c.d' },
      nested: { path: 'a.b.c' },
    });
  });

  it('finds conflicts through wildcards and lists of names alike', async () => {
    const { fields } = await connect(`${prefix}*`).getIndexPattern();
    const { fields: listed } = await connect(`${first.name}, ${second.name}`).getIndexPattern();
    expect(listed).toEqual(fields);
    const clash = fields.find(({ name }) => name === 'clash')!;
    expect([clash.type, clash.esTypes!.toSorted()]).toEqual(['conflict', ['keyword', 'long']]);
    expect(fields.find(({ name }) => name === 'size')?.type).toBe('number');
  });

  it('takes every character of a prefix as text', async () => {
    const provider = connect(first.name);
    for (const word of [...marks, '\\d', '😀 smile', 'L'.repeat(900)]) {
      expect(await valuesOf(provider, 'word', { prefix: word })).toEqual([
        { value: word, count: 1 },
      ]);
    }
  });

  it.each([
    ['alias', 'ÉcO', ['École', 'éCOLE']],
    ['word', 'ΟΔΟΣ', ['ΟΔΟΣ', 'οδοστρωτήρας']],
    ['flag', 'T', [true]],
    ['size', '1', [12]],
    ['size', 'x', []],
    ['_id', '', []],
  ])('completes %s:%s', async (name, prefix, expected) => {
    const values = await valuesOf(connect(first.name), name, { prefix });
    expect(values.map(({ value }) => value)).toEqual(expected);
  });

  it('completes index names', async () => {
    const values = await valuesOf(connect(`${prefix}*`), '_index', { prefix: second.name });
    expect(values).toEqual([{ value: second.name, count: 1 }]);
  });

  it.each(Object.entries(numbers))(
    'completes every prefix of every value of %s',
    async (name, list) => {
      const provider = connect(first.name);
      const texts = list.map(String);
      const prefixes = new Set(
        texts.flatMap((text) => [...text].map((_, end) => text.slice(0, end + 1))),
      );
      for (const prefix of prefixes) {
        const found = (await valuesOf(provider, name, { prefix })).map(({ value }) =>
          String(value),
        );
        expect
          .soft(found.sort(), prefix)
          .toEqual(texts.filter((text) => text.startsWith(prefix)).sort());
      }
    },
  );

  it('counts documents and not nested objects, also where an index lacks the path', async () => {
    expect(await valuesOf(connect(`${prefix}*`), 'a.b.c.d.raw')).toEqual([
      { value: 'y', count: 2 },
      { value: 'x', count: 1 },
    ]);
    const narrowed = { nestedClauses: [kqlQuery('n:4')] };
    expect(await valuesOf(connect(first.name), 'a.b.c.d.raw', narrowed)).toEqual([
      { value: 'y', count: 1 },
    ]);
  });

  it.runIf(runsScripts)('suggests from a scripted field of a saved pattern', async () => {
    const script = "doc['tiny'].size() == 0 ? null : doc['tiny'].value < 0 ? 'below' : 'above'";
    const fields = [{ name: 'side', type: 'string', scripted: true, script }];
    const provider = elasticsearchProvider({
      url: engineUrl(),
      index: first.name,
      indexPattern: { title: '', fields },
    });
    expect(await valuesOf(provider, 'side', { prefix: 'B' })).toEqual([
      { value: 'below', count: 3 },
    ]);
  });

  it.each(['missing', 'missing*'])('names the index %s as not found', async (name) => {
    const failure = { code: 'index-not-found', message: expect.stringContaining(prefix + name) };
    const provider = connect(prefix + name);
    await expect(provider.getIndexPattern()).rejects.toMatchObject(failure);
    const field = { name: 'word', type: 'string' };
    await expect(provider.getValues({ field, prefix: '', limit: 5 })).rejects.toMatchObject(
      failure,
    );
  });

  it('reports shards that failed, where the others have no value', async () => {
    const field = { name: 'word', type: 'string' };
    await expect(
      connect(`${prefix}*`).getValues({ field, prefix: 'none', limit: 5 }),
    ).rejects.toMatchObject({
      code: 'shard-failure',
      message: expect.stringMatching(/1 of 2 shards failed: (Text fields|Fielddata)/),
    });
  });

  it('reads the same fields from the reply of _mapping', async () => {
    const reply = await request<object>('GET', `${engineUrl()}/${prefix}*/_mapping`);
    const { fields } = await connect(`${prefix}*`).getIndexPattern();
    const summary = (list: typeof fields) =>
      list.map(({ esTypes, ...field }) => ({
        ...field,
        aliasOf: undefined,
        esTypes: esTypes!.toSorted(),
      }));
    expect(summary(indexPatternFromMapping(reply).fields)).toEqual(
      summary(fields.filter(({ name }) => !name.startsWith('_'))),
    );
  });
});
