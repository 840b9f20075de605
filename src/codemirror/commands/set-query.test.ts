import { expect, it } from 'vitest';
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
