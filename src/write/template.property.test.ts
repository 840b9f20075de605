import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import type { Language } from '../query/query.js';
import { anyValue } from '../testing/arbitraries.js';
import { holds } from '../testing/property.js';
import { kql, lucene } from './template.js';

const ANY = { wildcard: '*' };

describe.each([
  ['kuery', kql],
  ['lucene', lucene],
] as const)('the %s tag', (language: Language, tag) => {
  const clauseOf = (query: string) => parse({ query, language }).ast;
  const valueOf = (query: string) => {
    const ast = clauseOf(query);
    if (ast?.type !== 'field' || ast.child.type !== 'term')
      throw new Error(`Not one value: ${query}`);
    return ast.child.value.pattern ?? ast.child.value.text;
  };

  it('keeps any string as one value: alone, between quotes or inside a word', () => {
    holds(
      fc.property(anyValue, (value) => {
        expect(valueOf(tag`f:${value}`)).toBe(value);
        expect(valueOf(tag`f:"<${value}>"`)).toBe(`<${value}>`);
        expect(valueOf(tag`f:a${value}z`)).toBe(`a${value}z`);
      }),
    );
  });

  it('adds no wildcard to a pattern', () => {
    holds(
      fc.property(anyValue.filter(Boolean), (value) => {
        expect(valueOf(tag`f:${tag.contains(value)}`)).toEqual([ANY, value, ANY]);
        expect(valueOf(tag`f:*${value}*`)).toEqual([ANY, value, ANY]);
      }),
    );
  });

  it('keeps any strings as the members of a list', () => {
    holds(
      fc.property(anyValue, anyValue, (first, second) => {
        const list = JSON.stringify(clauseOf(tag`f:${[first, second]}`), (key, value) =>
          key === 'value' ? [value.text] : value,
        );
        expect(list.split('"type":"term"')).toHaveLength(3);
        expect(list).toContain(JSON.stringify([first]));
        expect(list).toContain(JSON.stringify([second]));
      }),
    );
  });

  it('keeps a string as one field name', () => {
    holds(
      fc.property(
        anyValue.filter((name) => !/\*|^(_exists_)?$/.test(name)),
        (name) => {
          expect(clauseOf(tag`${name}:1`)).toMatchObject({ type: 'field', field: { text: name } });
        },
      ),
    );
  });
});
