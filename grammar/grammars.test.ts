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

  it('has the terms that its declaration file lists', () => {
    const declared = read(`${name}.grammar.terms.d.ts`).match(/\w+(?=: number)/g);
    expect(declared?.sort()).toEqual(Object.keys(terms).sort());
  });
});
