import { expect, it } from 'vitest';
import { visit } from '../query/visit.js';
import { inKql, inLucene } from '../testing/fixtures.js';
import { fieldsOf } from './fields-of.js';
import { parse } from './parse.js';

it('gives a KQL AST with source ranges', () => {
  const value = { from: 6, to: 10, text: 'x**', quoted: false, pattern: ['x*', { wildcard: '*' }] };
  expect(parse(inKql('not a:x\\** or "b" >= 1')).ast).toMatchObject({
    type: 'or',
    children: [
      {
        type: 'not',
        from: 0,
        to: 10,
        child: { type: 'field', field: { text: 'a' }, child: { type: 'term', value } },
      },
      {
        type: 'field',
        from: 14,
        field: { text: 'b', quoted: true },
        child: { type: 'range', lower: { inclusive: true } },
      },
    ],
  });
});

it('gives a Lucene AST with source ranges', () => {
  expect(parse(inLucene('+_exists_:a OR b:<5^2 -/c/')).ast).toMatchObject({
    type: 'clauses',
    clauses: [
      {
        modifier: { kind: 'require' },
        child: { type: 'exists', from: 1, to: 11, field: { text: 'a' } },
      },
      {
        conjunction: { kind: 'or', from: 12 },
        child: { child: { type: 'boost', boost: 2, child: { upper: { value: { text: '5' } } } } },
      },
      { modifier: { kind: 'prohibit' }, child: { type: 'regex', source: 'c' } },
    ],
  });
});

it('names a language that it does not know', () => {
  expect(parse({ query: 'a', language: 'sql' as never })).toMatchObject({
    ast: null,
    diagnostics: [{ code: 'unknown-language' }],
  });
});

it('visits nodes with their field and path, and skips what a callback refuses', () => {
  const seen: unknown[] = [];
  visit(parse(inKql('a:(1 or not 2) and n:{ m:{ b:3 } }')).ast!, {
    not: () => false,
    term: ({ value }, { clause, nestedPath }) =>
      seen.push([nestedPath, clause?.field.text, value.text]),
  });
  expect(seen).toEqual([
    [undefined, 'a', '1'],
    ['n.m', 'b', '3'],
  ]);
});

it('lists the fields of a query, each once and in full', () => {
  expect(fieldsOf(inKql('a:1 or n:{ b > 1 } or free or a:2 or c*:3'))).toEqual(['a', 'n.b', 'c*']);
  expect(fieldsOf(parse(inLucene('a:(1 OR b:2) _exists_:(c OR d)')).ast!)).toEqual([
    'a',
    'b',
    'c',
    'd',
  ]);
});
