import { describe, expect, it } from 'vitest';
import { QueryError } from '../query/diagnostic.js';
import { inKql, inLucene } from '../testing/fixtures.js';
import { format, simplify } from './format.js';

describe('format', () => {
  it.each([
    [inKql('b:\\Not x and c:"\\u200b" and a:not'), 'b:\\Not x and c:"\u200b" and a:not\\t'],
    [inKql('  a : 1\nAND NOT ( b>=2 Or c:{d:"\\u0041"} )'), 'a:1 and not (b >= 2 or c:{ d:"A" })'],
    [inKql('a:"C:\\x" or b:rock \\AND roll*'), 'a:"C:\\\\x" or b:rock \\AND roll*'],
    [inKql(' '), ''],
    [
      inLucene('a: 1 && !( b:{1  TO "2"] || c~1 ^2.0 )  -d'),
      'a:1 AND NOT (b:{1 TO 2] OR c~1^2) -d',
    ],
    [
      inLucene('{"terms":{"id":[9007199254740993,1]},"x":{}}'),
      '{ "terms": { "id": [9007199254740993, 1] }, "x": {} }',
    ],
  ])('prints %j canonically', (query, text) => expect(format(query)).toBe(text));

  it('wraps only what does not fit', () => {
    const query = inKql(
      'a:1 and not name:(alpha or bravo or charlie or delta) and n:{ b:(1 or 2) }',
    );
    expect(format(query, { width: 30, indent: 4 }).split('\n')).toEqual([
      'a:1',
      'and not name:(',
      '    alpha',
      '    or bravo',
      '    or charlie',
      '    or delta',
      ')',
      'and n:{ b:(1 or 2) }',
    ]);
  });

  it.each([
    [inKql('a:1 or b:(1 or 2) and c:3'), 13, 'a:1\nor b:(1 or 2)\nand c:3'],
    [inKql('a:1 or b:(1 or 2) and c:3'), 12, 'a:1\nor b:(\n  1 or 2\n)\nand c:3'],
    [inLucene('a (b c)^2'), 7, 'a\n(b c)^2'],
    [inLucene('a (b c)^2'), 6, 'a\n(\n  b c\n)^2'],
    [inLucene('{"a":[1,2],"b":[]}'), 14, '{\n  "a": [1, 2],\n  "b": []\n}'],
    [inLucene('{"a":[1,2],"b":[]}'), 13, '{\n  "a": [\n    1,\n    2\n  ],\n  "b": []\n}'],
  ])('counts all that shares a line with a group, in %j at width %i', (query, width, text) => {
    expect(format(query, { width })).toBe(text);
  });

  it('stays on one line if wrapping would make the query too long to parse', () => {
    const query = inKql('(a or b)');
    expect(format(query, { width: 0, maxLength: 14 })).toBe('(\n  a\n  or b\n)');
    expect(format(query, { width: 0, maxLength: 13 })).toBe('(a or b)');
  });

  it('keeps every piece of a long query', () => {
    const clauses = Array.from({ length: 3000 }, (_, index) => `a:${index}`);
    expect(format(inKql(clauses.join(' OR ')))).toBe(clauses.join(' or '));
    expect(format(inKql(clauses.join(' OR ')), { width: 80 })).toBe(clauses.join('\nor '));
  });

  it('prints JSON as deep as a raised limit lets it be', () => {
    const query = inLucene(`${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`);
    expect(format(query, { maxDepth: 50_000 })).toBe(
      `${'{ "a": '.repeat(50_000)}1${' }'.repeat(50_000)}`,
    );
  });

  it('throws on a syntax error', () => expect(() => format(inKql('a:"b'))).toThrow(QueryError));
});

describe('simplify', () => {
  it.each([
    [inKql('a:1 or b:2 or a:(3 or 4) or a > 5'), 'a:(1 or 3 or 4) or b:2 or a > 5'],
    [inKql('not (not (a:1)) and ((b:2 and c:3))'), 'a:1 and b:2 and c:3'],
    [inKql('(a:1 or a:2) and not (b:not 1)'), 'a:(1 or 2) and b:1'],
    [
      inKql('not (a:1 and b:2) or (c:1 and (d:1 or e:1))'),
      'not (a:1 and b:2) or c:1 and (d:1 or e:1)',
    ],
    [inKql('n:{ (a:1) or a:2 } or n:{ a:3 }'), 'n:{ a:(1 or 2) } or n:{ a:3 }'],
    [inKql('a*:1 or "a*":2'), 'a*:1 or "a*":2'],
    [inLucene('(a:1 OR (a:2 OR b:(3)))'), 'a:(1 OR 2) OR b:3'],
    [inLucene('x AND (NOT (NOT a:1)) AND (y AND NOT z)'), 'x AND a:1 AND y AND NOT z'],
    [inLucene('a:(b:1) OR a:(b:2)'), 'a:(b:(1 OR 2))'],
    [inLucene('a OR (NOT b)'), 'a OR (NOT b)'],
    [inLucene('f:((a) b)'), 'f:((a) b)'],
  ])('turns %j into %s', (query, text) => expect(simplify(query)).toBe(text));
});
