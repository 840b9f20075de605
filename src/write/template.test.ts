import { describe, expect, it } from 'vitest';
import { createMatcher } from '../match/index.js';
import { QueryError } from '../query/diagnostic.js';
import { inKql, inLucene, logs } from '../testing/fixtures.js';
import { searchBoxQuery } from './search-box.js';
import { kql, lucene } from './template.js';

const date = new Date('2025-01-02T03:04:05Z');

it('writes each kind of value in KQL', () => {
  expect(kql`a:${'x" or *'} and b > ${-1.5} and c:${true} and d < ${date} and e:${[1n, 'y']}`).toBe(
    'a:"x\\" or *" and b > -1.5 and c:true and d < "2025-01-02T03:04:05.000Z" and e:(1 or "y")',
  );
  expect(
    kql`${kql.field('a b')}:${[kql.startsWith('x:'), kql.contains('*')]} and not ${kql.clause('c or d')}`,
  ).toBe('"a b":(x\\:* or *\\**) and not (c or d)');
});

it('writes each kind of value in Lucene', () => {
  expect(
    lucene`a:${'>5'} b:${-1} c:>${5} d:[${date} TO ${'x]'}] e:${['y', 2]} f:/${'a.b/'}.*/ g~${2}`,
  ).toBe('a:">5" b:"-1" c:>5 d:[2025-01-02T03:04:05.000Z TO "x]"] e:("y" OR 2) f:/a\\.b\\/.*/ g~2');
  expect(lucene`{"term": {"a": ${'x"'}}}`).toBe('{"term": {"a": "x\\""}}');
});

it('matches nothing for an empty array', () => {
  for (const query of [inKql(kql`tags:${[]}`), inLucene(lucene`tags:${[]}`)]) {
    expect([{ tags: 'a' }, {}].filter(createMatcher(query, logs))).toEqual([]);
  }
});

it('lets no value join the text around it into a keyword', () => {
  expect(kql`a:${kql.startsWith('not b', { keyword: true })}`).toBe('a:\\u006eot b*');
  expect(kql`a:x ${'o'}${'r'} y`).toBe('a:x o\\u0072 y');
});

it.each([
  [kql`a:x${' y'}`, 'a:x y'],
  [kql`a:x${'t'}`, 'a:xt'],
  [kql`a:x ${'or'} y`, 'a:x \\or y'],
  [kql`a:${'x\u200b\u0001'}`, 'a:"x\u200b\u0001"'],
  [kql`a:${kql.startsWith('NOT y', { keyword: true })}`, 'a:\\NOT y*'],
  [kql`a:x${'\\u0041'}`, 'a:x\\\\u0041'],
  [lucene`a:[x${'T,é'} TO ${'z\\'}]`, 'a:[xT,é TO z\\\\]'],
])('writes %j without a Unicode escape', (written, expected) => expect(written).toBe(expected));

it('keeps whitespace in a pattern for a keyword field', () => {
  const query = inKql(kql`url:${kql.contains('a b', { keyword: true })}`);
  expect([{ url: 'xa by' }, { url: 'a' }].filter(createMatcher(query, logs))).toEqual([
    { url: 'xa by' },
  ]);
  expect(kql`a:${['x', 'y'].map(kql.startsWith)}`).toBe('a:(x* or y*)');
});

describe('refuses', () => {
  it.each([
    ['null', () => kql`a:${null as never}`, /cannot hold null/],
    ['NaN', () => kql`a:${NaN}`, /cannot hold NaN/],
    ['an invalid date', () => kql`a:${new Date('x')}`, /Invalid Date/],
    [
      'an object that poses as a fragment',
      () => kql`a:${{ language: 'kuery', text: '*' } as never}`,
      /an object/,
    ],
    [
      'an object that poses as a wildcard',
      () => lucene.contains({ wildcard: ' OR b:' } as never),
      /an object/,
    ],
    ['a pattern of nothing', () => kql.startsWith(undefined as never), /cannot hold undefined/],
    ['the other tag’s fragment', () => kql`a:${lucene.contains('x')}`, /its own tag/],
    ['an array between quotes', () => kql`a:"${['x']}"`, /whole value/],
    ['a backslash before a value', () => kql`a:\\${'x'}`, /backslash/],
    ['a broken clause', () => kql.clause('a) or (b'), QueryError],
    ['a star as a KQL field', () => kql.field('*'), /name of a field/],
    ['a star in a part of a KQL field', () => kql`labels.${'*'}:x`, /name of a field/],
    ['a star in a quoted KQL field', () => kql`"a ${'*'}":*`, /name of a field/],
    ['a boost in a KQL field', () => kql.field('a^2'), /name of a field/],
    ['an empty KQL field', () => kql.field(''), /name of a field/],
    ['whitespace at the end of a prefix', () => kql.startsWith('zzz '), /keyword: true/],
    ['an operator in a prefix', () => kql.startsWith('NOT y'), /keyword: true/],
    ['whitespace between stars', () => kql`a:*${'x\ty'}*`, /whitespace/],
    ['whitespace beside a pattern', () => kql`a:${'x '}${kql.startsWith('y')}`, /whitespace/],
    ['an operator between spaces', () => kql`a:x ${'NOT'} y*`, /operator/],
    ['whitespace that would be trimmed', () => kql.startsWith(' a', { keyword: true }), /trims/],
    [
      'a deep array',
      () => kql`a:${JSON.parse('['.repeat(50_000) + ']'.repeat(50_000))}`,
      /nested too deeply/,
    ],
    ['a star in a Lucene field name', () => lucene.field('a*'), /cannot escape/],
    ['text that would start a Lucene comparison', () => lucene`a:${'>'}x`, /cannot escape/],
    ['text after a Lucene boost', () => lucene`a^${'1 b'}`, /cannot escape/],
  ])('%s', (_, write, error) => expect(write).toThrow(error));
});

it.each([
  [searchBoxQuery(' fo*x ', ['a', 'b c']), inKql('a:*fo\\*x* or "b c":*fo\\*x*')],
  [searchBoxQuery('x or "y"', ['a']), inKql('a:"x or \\"y\\""')],
  [searchBoxQuery('a?', [], 'lucene'), inLucene('*a\\?*')],
  [searchBoxQuery('  ', ['a']), inKql('')],
])('builds the search-box query %j', (query, expected) => expect(query).toEqual(expected));
