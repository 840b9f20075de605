import { describe, expect, it } from 'vitest';
import { fieldIndex } from '../index-pattern/field-index.js';
import { compact } from './compact.js';
import { toQueryDsl } from './to-query-dsl.js';

const field = (name, type, esType, rest = {}) => ({ name, type, esTypes: [esType], ...rest });
const pattern = {
  title: 'test',
  fields: [
    field('k', 'string', 'keyword'),
    field('__proto__', 'string', 'keyword'),
    field('t', 'string', 'text'),
    field('n', 'number', 'long'),
    field('ip', 'ip', 'ip'),
    field('s', 'number', 'long', { scripted: true, script: '1' }),
    field('items.k', 'string', 'keyword', { subType: { nested: { path: 'items' } } }),
  ],
};
const compile = (query, options = {}, language = 'kuery') =>
  toQueryDsl({ query, language }, pattern, { compact: true, ...options });
const term = (value) => ({ term: { k: { value } } });
const anyOf = (...should) => ({ bool: { should, minimum_should_match: 1 } });

describe('compact', () => {
  it.each([
    ['k:a', term('a')],
    ['((k:(a)))', term('a')],
    ['k:(a or b) or (k:c or k:(d or e))', { terms: { k: [...'abcde'] } }],
    [
      'k:a or n:1 or k:b or n:"2"',
      anyOf({ terms: { k: ['a', 'b'] } }, { terms: { n: ['1', '2'] } }),
    ],
    ['k:a and (k:b and k:c)', { bool: { filter: [term('a'), term('b'), term('c')] } }],
    ['not k:(a or b)', { bool: { must_not: [{ terms: { k: ['a', 'b'] } }] } }],
    [
      'k:a and not k:b and not k:c',
      { bool: { filter: [term('a')], must_not: [{ terms: { k: ['b', 'c'] } }] } },
    ],
    ['k:a or not k:b', anyOf(term('a'), { bool: { must_not: [term('b')] } })],
    [
      'items:{ k:(a or b) }',
      {
        nested: { path: 'items', score_mode: 'none', query: { terms: { 'items.k': ['a', 'b'] } } },
      },
    ],
    [
      'ip:(1.1.1.1 or 10.0.0.0/8 or 2.2.2.2)',
      anyOf({ terms: { ip: ['1.1.1.1', '2.2.2.2'] } }, { match: { ip: '10.0.0.0/8' } }),
    ],
    ['__proto__:(a or b)', { terms: { ['__proto__']: ['a', 'b'] } }],
  ])('shrinks %s', (query, expected) => {
    expect(compile(query)).toEqual(expected);
  });

  it.each([
    ['t:(a or b)', {}],
    ['unknown:(a or b)', {}],
    ['k:(a* or b*)', {}],
    ['k:(null or a)', {}],
    ['s:(1 or 2)', {}],
    ['k:(a or b)', { caseInsensitive: true }],
  ])('keeps the alternatives of %s apart with %j, since terms would differ', (query, options) => {
    expect(compile(query, options).bool.should).toHaveLength(2);
  });

  it('keeps an empty alternative, which matches everything', () => {
    expect(compile('s:* or k:a')).toEqual(anyOf(anyOf(), term('a')));
  });

  it('keeps scoring clauses and labels', () => {
    expect(compile('k:a and k:b', { filtersInMustClause: true })).toEqual({
      bool: { must: [term('a'), term('b')] },
    });
    expect(compile('k:a', { name: 'q', boost: 2 })).toEqual({
      bool: { must: [term('a')], _name: 'q', boost: 2 },
    });
  });

  it('leaves raw Query DSL as it was written', () => {
    expect(compile(JSON.stringify(anyOf(term('a'))), {}, 'lucene')).toEqual(anyOf(term('a')));
  });

  it.each([
    { bool: { should: [term('a'), term('b')], minimum_should_match: 2 } },
    { bool: { should: [term('a')], minimum_should_match: 1, _name: 'mine' } },
    { bool: { filter: [term('a')], should: [term('b')] } },
    anyOf({ match_phrase: { k: { query: 'a', analyzer: 'simple' } } }, term('b')),
  ])('leaves %j be', (dsl) => {
    expect(compact(dsl, fieldIndex(pattern))).toEqual(dsl);
  });

  it('joins 50,000 values', () => {
    const values = Array.from({ length: 50_000 }, (_, n) => String(n));
    expect(compile(`n:(${values.join(' or ')})`)).toEqual({ terms: { n: values } });
  });
});
