import { describe, expect, it } from 'vitest';
import { existsFilter, phraseFilter } from '../dsl/filters/builders.js';
import { documentsProvider } from './documents.js';
import { indexPatternFromMapping } from './mapping.js';

const keyword = { type: 'keyword' };
const pattern = indexPatternFromMapping({
  properties: {
    at: { type: 'date' },
    code: { type: 'long' },
    status: { type: 'alias', path: 'code' },
    ok: { type: 'boolean' },
    tags: keyword,
    'host.os': { type: 'text', fields: { whole: keyword } },
    items: { type: 'nested', properties: { name: keyword, stock: { type: 'long' } } },
  },
});
const documents = [
  {
    at: '2025-01-01',
    code: 200,
    ok: true,
    tags: ['b', 'b', ['c']],
    host: { os: 'Win 8' },
    items: [
      { name: 'fig', stock: 1 },
      { name: 'fig', stock: 2 },
      { name: 'kiwi', stock: 9 },
    ],
  },
  {
    at: '2025-01-02',
    code: '200',
    ok: 'true',
    tags: 'c',
    'host.os': 'win xp',
    items: { name: 'fig', stock: 9 },
  },
  {
    at: '2025-01-03',
    code: [404, 'n/a', '', '9007199254740993'],
    tags: ['a', null, {}],
    host: [{ os: 'osx' }],
  },
];
const kql = (query) => ({ query, language: 'kuery' });

async function values(name, rest = {}, options = {}) {
  const field = pattern.fields.find((field) => field.name === name);
  const found = await documentsProvider(documents, pattern, options).getValues({
    field,
    prefix: '',
    limit: 10,
    ...rest,
  });
  return found.map(({ value, count }) => `${JSON.stringify(value)}×${count}`).join(' ');
}

describe('documentsProvider', () => {
  it('infers a pattern once, when it is given none', async () => {
    const provider = documentsProvider([{ a: 1 }]);
    const inferred = await provider.getIndexPattern();
    expect(inferred.fields).toMatchObject([{ name: 'a', type: 'number' }]);
    expect(await provider.getIndexPattern()).toBe(inferred);
  });

  it.each([
    ['tags', {}, '"c"×2 "a"×1 "b"×1'],
    ['tags', { limit: 1 }, '"c"×2'],
    ['code', {}, '200×2 404×1 "9007199254740993"×1'],
    ['status', { prefix: '4' }, '404×1'],
    ['ok', {}, 'true×2'],
    ['host.os.whole', { prefix: 'WIN' }, '"Win 8"×1 "win xp"×1'],
    ['host.os.whole', { prefix: '.' }, ''],
    ['items.name', {}, '"fig"×2 "kiwi"×1'],
  ])('counts the documents for %s with %j', async (name, rest, expected) => {
    expect(await values(name, rest)).toBe(expected);
  });

  it.each([
    ['tags', { clauses: [kql('code:200'), { query: 'host.os:xp', language: 'lucene' }] }, '"c"×1'],
    [
      'tags',
      {
        filters: [
          existsFilter('ok', { negate: true }),
          phraseFilter('code', 1, { disabled: true }),
        ],
      },
      '"a"×1',
    ],
    ['items.name', { nestedClauses: [kql('stock > 5')] }, '"fig"×1 "kiwi"×1'],
    ['items.name', { nestedClauses: [kql('stock > 5')], clauses: [kql('tags:b')] }, '"kiwi"×1'],
  ])('narrows %s by %j', async (name, rest, expected) => {
    expect(await values(name, rest)).toBe(expected);
  });

  it('narrows by a time range, from the given present', async () => {
    const timeRange = { from: 'now-1d', to: 'now' };
    expect(await values('tags', { timeRange }, { now: '2025-01-03T12:00Z' })).toBe('"a"×1');
  });

  it('passes over what it cannot evaluate, and keeps the rest', async () => {
    const clauses = [kql('code:('), kql('code:many'), kql('code:404')];
    const filters = [{ query: { script: { script: { source: 'false' } } } }, {}];
    expect(await values('tags', { clauses, filters, timeRange: { from: 'soon', to: 'now' } })).toBe(
      '"a"×1',
    );
  });
});

describe('requiredFilters', () => {
  const tenants = [
    { tenant: 'a', user: 'ann' },
    { tenant: 'b', user: 'anna', secret: 1 },
  ];
  const field = { name: 'user', type: 'string' };
  const search = { query: { query: '', language: 'kuery' }, values: { field: 'user', like: 'an' } };

  it('hide the other documents from every method', async () => {
    const requiredFilters = [phraseFilter('tenant', 'a')];
    const provider = documentsProvider(tenants, undefined, { requiredFilters });
    expect(await provider.getValues({ field, prefix: '', limit: 5 })).toEqual([
      { value: 'ann', count: 1 },
    ]);
    expect(await provider.getFieldsWithData()).toEqual(['tenant', 'user']);
    expect(await provider.count({ searches: [search] })).toEqual([{ hits: 1, values: ['ann'] }]);
  });

  it('fail the call if one cannot be evaluated', async () => {
    const requiredFilters = [{ query: { script: { script: 'true' } } }];
    const provider = documentsProvider(tenants, undefined, { requiredFilters });
    await expect(provider.getValues({ field, prefix: '', limit: 5 })).rejects.toThrow(/script/);
    await expect(provider.count({ searches: [search] })).rejects.toThrow(/script/);
  });
});
