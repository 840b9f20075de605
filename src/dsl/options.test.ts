import { expect, it } from 'vitest';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { toQueryDsl } from './to-query-dsl.js';

const leaves = (...should: object[]) => ({ bool: { should, minimum_should_match: 1 } });
const term = (field: string, value: string) => ({ term: { [field]: { value } } });

it.each([
  ['a', { defaultField: 'url' }, leaves(term('url', 'a'))],
  [
    '"a"',
    { defaultField: 'machine.*' },
    leaves({ match_phrase: { 'machine.os': 'a' } }, term('machine.os.keyword', 'a')),
  ],
  [
    'url:a and tags:b',
    { filtersInMustClause: true },
    { bool: { must: [leaves(term('url', 'a')), leaves(term('tags', 'b'))] } },
  ],
  [
    'url:A',
    { caseInsensitive: true },
    leaves({ term: { url: { value: 'A', case_insensitive: true } } }),
  ],
  [
    '@timestamp > now',
    { timeZone: '+01:00' },
    leaves({ range: { '@timestamp': { gt: 'now', time_zone: '+01:00' } } }),
  ],
  [
    'url:a',
    { boost: 2, name: 'n' },
    { bool: { ...leaves(term('url', 'a')).bool, boost: 2, _name: 'n' } },
  ],
  ['', { name: 'n' }, { match_all: { _name: 'n' } }],
  ['url:*', { allowLeadingWildcards: false }, leaves({ exists: { field: 'url' } })],
  [
    'items:{ name:a }',
    { nestedIgnoreUnmapped: true },
    {
      nested: {
        path: 'items',
        query: leaves(term('items.name', 'a')),
        score_mode: 'none',
        ignore_unmapped: true,
      },
    },
  ],
])('compiles %j under %j', (text, options, dsl) => {
  expect(toQueryDsl(inKql(text), logs, options)).toEqual(dsl);
});

it.each([
  [' ', {}, { match_all: {} }],
  [
    'a  AND b',
    { timeZone: 'UTC', queryStringOptions: { lenient: true, query: 'x' } },
    { query_string: { query: 'a  AND b', time_zone: 'UTC', lenient: true } },
  ],
  [
    'a',
    { defaultField: 'url', boost: 2 },
    { query_string: { query: 'a', default_field: 'url', boost: 2 } },
  ],
  [' {"term": {"a": 1}}', {}, { term: { a: 1 } }],
  ['{"term": {"a": 1}}', { name: 'n' }, { bool: { must: [{ term: { a: 1 } }], _name: 'n' } }],
])('compiles Lucene %j under %j', (text, options, dsl) => {
  expect(toQueryDsl(inLucene(text), logs, options)).toEqual(dsl);
});

it.each([inKql('url:(a or *b)'), inLucene('url:?b')])(
  'can forbid the leading wildcard of $query',
  (query) => {
    expect(() => toQueryDsl(query, logs, { allowLeadingWildcards: false })).toThrow(
      /may not start with a wildcard/,
    );
  },
);

it('keeps the value of a scripted field out of the script', () => {
  const dsl = JSON.stringify(toQueryDsl(inKql('hour:"1); evil(" or hour > 77'), logs));
  expect(dsl.match(/"params":\{[^}]*\}/g)).toEqual([
    '"params":{"value":"1); evil("}',
    '"params":{"gt":77}',
  ]);
  expect(dsl.match(/evil|77/g)).toHaveLength(2);
});

it('takes __proto__ for an ordinary field', () => {
  expect(JSON.stringify(toQueryDsl(inKql('__proto__:a')))).toContain('{"match":{"__proto__":"a"}}');
});
