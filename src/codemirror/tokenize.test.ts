import { expect, it } from 'vitest';
import { readers } from '../languages/readers.js';
import type { Language } from '../query/query.js';
import { tokenize } from './tokenize.js';

function tokensOf(language: Language, query: string, span = { from: 0, to: query.length }) {
  return tokenize({ query, language }, readers[language].parser.parse(query), span)
    .map(({ from, to, role }) => `${role} ${query.slice(from, to)}`)
    .join('|');
}

it.each([
  [
    'kuery',
    'a.*:x*y\\* or not "*"',
    'field a.|wildcard *|operator :|value x|wildcard *|value y\\*|keyword or|keyword not|value "*"',
  ],
  ['kuery', 'a >= b? and ("c', 'field a|operator >=|value b?|keyword and|bracket (|value "c'],
  [
    'lucene',
    '-a:b?~1 AND /c/',
    'operator -|field a|operator :|value b|wildcard ?|operator ~1|keyword AND|wildcard /c/',
  ],
  ['lucene', '[1 TO *}', 'bracket [|value 1|keyword TO|wildcard *|bracket }'],
  ['lucene', '{"a": 1}', 'field "a"|value 1'],
] as const)('reads the %s %s', (language, text, expected) => {
  expect(tokensOf(language, text)).toBe(expected);
});

it('cuts tokens at the ends of the span, and still knows a phrase from within', () => {
  expect(tokensOf('kuery', '"a*b" or cd', { from: 2, to: 10 })).toBe(
    'value *b"|keyword or|value c',
  );
});
