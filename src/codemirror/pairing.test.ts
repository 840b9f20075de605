import { expect, it } from 'vitest';
import { stateOf, typed, withCursor } from './testing/state.js';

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
  expect(withCursor(typed(stateOf(start, language), keys))).toBe(gives);
});
