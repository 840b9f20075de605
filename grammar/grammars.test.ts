import { readFileSync } from 'node:fs';
import { fileTests } from '@lezer/generator/test';
import { describe, expect, it } from 'vitest';
import { parser as kql } from './kql.grammar';
import * as kqlTerms from './kql.grammar.terms';
import { parser as lucene } from './lucene.grammar';
import * as luceneTerms from './lucene.grammar.terms';

const read = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');

describe.each([
  ['kql', kql, kqlTerms],
  ['lucene', lucene, luceneTerms],
])('%s.grammar', (name, parser, terms) => {
  for (const test of fileTests(read(`${name}.txt`), `${name}.txt`))
    it(test.name, () => test.run(parser));

  it.each([
    'a:(b OR "c d") AND NOT e ',
    '(a:  ',
    'a )  "b',
    '/a [1 TO ',
    '[1 TO 2] b',
    '{"a":[1, "b"]}',
  ])('gives %j the same tree wherever a fork falls', (text) => {
    const nodesOf = (indent: number) => {
      const nodes: string[] = [];
      parser.parse('\n'.repeat(indent) + text).iterate({
        enter: ({ name, from, to, type }) =>
          void (type.isTop || nodes.push(`${name} ${Math.max(from - indent, 0)} ${to - indent}`)),
      });
      return nodes;
    };
    for (let indent = 2; indent < 300; indent++) expect(nodesOf(indent)).toEqual(nodesOf(1));
  });

  // This looks inside Lezer, to notice a version in which forks no longer help.
  it.each(['a:b OR ', '(a)', ')', '{"a":1}'])('keeps its log short on many %j', (unit) => {
    const parse = parser.startParse(unit.repeat(10_000));
    let longest = 0;
    while (!parse.advance()) {
      const { stacks } = parse as unknown as { stacks: { buffer: number[] }[] };
      longest = Math.max(longest, ...stacks.map(({ buffer }) => buffer.length));
    }
    expect(longest).toBeGreaterThan(0);
    expect(longest).toBeLessThan(10_000);
  });

  it('has the terms that its declaration file lists', () => {
    const declared = read(`${name}.grammar.terms.d.ts`).match(/\w+(?=: number)/g);
    expect(declared?.sort()).toEqual(Object.keys(terms).sort());
  });
});
