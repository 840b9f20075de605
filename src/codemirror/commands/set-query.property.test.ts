import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../testing/property.js';
import { getQuery } from '../query-state.js';
import { stateOf } from '../testing/state.js';
import { rewrite } from './set-query.js';

it('gives exactly the query, whatever its line breaks', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', '\r', '\n', '😀', '😁', '\ud83d', '\ude00'),
  });
  holds(
    fc.property(text, text, text, (head, tail, query) => {
      const state = stateOf(`${head}|${tail}`);
      const wanted = { query, language: 'lucene' } as const;
      expect(getQuery(state.update(rewrite(state, wanted)).state)).toEqual(wanted);
    }),
    200,
  );
});
