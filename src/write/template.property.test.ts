import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import { createMatcher } from '../match/index.js';
import type { Language } from '../query/query.js';
import { anyValue } from '../testing/arbitraries.js';
import { logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { kql, lucene } from './template.js';

const ANY = { wildcard: '*' };

describe.each([
  ['kuery', kql],
  ['lucene', lucene],
] as const)('the %s tag', (language: Language, tag) => {
  const isSplit = (value: string) => language === 'kuery' && /[ \t\r\n\u3000]/.test(value);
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
        const pattern = tag.contains(value, { keyword: true });
        expect(valueOf(tag`f:${pattern}`)).toEqual([ANY, value, ANY]);
        if (isSplit(value)) expect(() => tag`f:*${value}*`).toThrow(RangeError);
        else expect(valueOf(tag`f:*${value}*`)).toEqual([ANY, value, ANY]);
      }),
    );
  });

  it('finds on a text field just the words that fit a pattern, or throws', () => {
    const words = ['zzz', 'y', 'not', 'and', 'yz', 'notary'];
    const pieces = fc.constantFrom(
      ...'zzz y z NOT not AND OR - * ? : ( "'.split(' '),
      ' ',
      '\t',
      '\u3000',
    );
    const text = fc.array(pieces, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
    const found = (query: string) =>
      words.filter((message) => createMatcher({ query, language }, logs)({ message }));
    holds(
      fc.property(text, (value) => {
        const lower = value.toLowerCase();
        const starting = words.filter((word) => word.startsWith(lower));
        for (const [write, expected] of [
          [() => tag`message:${tag.startsWith(value)}`, starting],
          [() => tag`message:${value}*`, starting],
          [() => tag`message:${tag.contains(value)}`, words.filter((word) => word.includes(lower))],
        ] as const) {
          if (isSplit(value)) expect(write).toThrow(RangeError);
          else expect(found(write())).toEqual(expected);
        }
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
        anyValue.filter((name) => !/\*|\^[\d.]+$|^(_exists_)?$/.test(name)),
        (name) => {
          expect(clauseOf(tag`${name}:1`)).toMatchObject({ type: 'field', field: { text: name } });
        },
      ),
    );
  });
});
