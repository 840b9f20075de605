import fc from 'fast-check';
import { expect, it } from 'vitest';
import { getQuery } from '../query-state.js';
import { stateOf, withCursor } from '../testing/state.js';
import { rewrite } from './set-query.js';

it.each([
  ['a|bc', 'A|BC'],
  ['aa|a', 'a|a'],
  ['x1|y', 'x|y'],
  ['x|y', 'xz|y'],
  ['a|b', 'a|b and c'],
  ['a:1 or b|:2', '  a:1 or b|:2'],
  ['one t|wo', 'something else|'],
  ['😀|', '😁|'],
])('rewrites %s to %s', (before, after) => {
  const state = stateOf(before);
  const query = after.replace('|', '');
  expect(withCursor(state.update(rewrite(state, { query, language: 'kuery' })).state)).toBe(after);
});

it('gives exactly the query, whatever its line breaks', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', '\r', '\n', '😀', '😁', '\ud83d', '\ude00'),
  });
  fc.assert(
    fc.property(text, text, text, (head, tail, query) => {
      const state = stateOf(`${head}|${tail}`);
      const wanted = { query, language: 'lucene' } as const;
      expect(getQuery(state.update(rewrite(state, wanted)).state)).toEqual(wanted);
    }),
    { seed: 1, numRuns: 200 },
  );
});
