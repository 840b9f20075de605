import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import type { Language } from '../query/query.js';
import { holds } from '../testing/property.js';
import { stateOf, typed, withCursor } from './testing/state.js';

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
    holds(
      fc.property(
        valid,
        (text) => void expect(withCursor(typed(stateOf('', language), text))).toBe(`${text}|`),
      ),
      500,
    );
  });
});
