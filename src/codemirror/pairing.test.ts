import type { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import type { Language } from '../query/query.js';
import { pairedInput } from './pairing.js';
import { stateOf, withCursor } from './testing/state.js';

function type(start: EditorState, keys: string) {
  return [...keys].reduce(
    (state, key) => state.update(pairedInput(state, key) ?? state.replaceSelection(key)).state,
    start,
  );
}

it.each([
  ['kuery', '|', 'a:("', 'a:("|")'],
  ['kuery', '|', 'a:{', 'a:{|}'],
  ['kuery', '|', 'a:[', 'a:[|'],
  ['kuery', '|', 'a:\\(', 'a:\\(|'],
  ['kuery', '|', '"(', '"(|"'],
  ['kuery', '|', '"a\\"', '"a\\"|"'],
  ['kuery', '|', '"a\\\\"', '"a\\\\"|'],
  ['kuery', '|a', '(', '(|a'],
  ['kuery', '"a|', '"', '"a"|'],
  ['kuery', '(a|)', ')', '(a)|)'],
  ['lucene', '|', 'a:[1 TO 2}', 'a:[1 TO 2}|'],
  ['lucene', '|', 'a:/(', 'a:/(|'],
  ['lucene', '|', '/a\\/b/ (', '/a\\/b/ (|)'],
] as const)('in %s at %s, typing %s gives %s', (language, start, keys, gives) => {
  expect(withCursor(type(stateOf(start, language), keys))).toBe(gives);
});

describe.each<Language>(['kuery', 'lucene'])('in %s', (language) => {
  const junk = fc.string({ unit: fc.constantFrom(...'a "\\()[]{}/:'), maxLength: 4 });
  const around = (inner: fc.Arbitrary<string>, ...pairs: string[]) =>
    fc.tuple(fc.constantFrom(...pairs), inner).map(([pair, text]) => pair.replace('_', () => text));
  const { query } = fc.letrec<{ query: string }>((tie) => ({
    query: fc.oneof(
      { maxDepth: 4 },
      around(
        junk,
        '_',
        '"_"',
        'a\\_',
        '/_/',
        '[_ TO a]',
        '{a TO _]',
        '["_" TO a}',
        '{"_":["a",{}]}',
      ),
      around(tie('query'), '(_)', 'a:(_)', 'a:{a:_}'),
      fc.tuple(tie('query'), tie('query')).map((parts) => parts.join(' OR ')),
    ),
  }));

  it('typing any valid query key by key gives that query', () => {
    const valid = query.filter((text) => !!parse({ query: text, language }).ast);
    fc.assert(
      fc.property(
        valid,
        (text) => void expect(withCursor(type(stateOf('', language), text))).toBe(`${text}|`),
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
