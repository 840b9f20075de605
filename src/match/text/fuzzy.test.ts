import { expect, it } from 'vitest';
import { autoEdits, fuzzyTest } from './fuzzy.js';

it.each([
  ['brown', 'brown', 0],
  ['brown', 'borwn', 1],
  ['brown', 'brow', 1],
  ['brown', 'crowns', 2],
  ['brown', 'rbonw', 2],
  ['a😀', 'ab', 1],
  ['', 'ab', 2],
  ['ca', 'abc', 3],
])('%j and %j are %i edits apart', (a, b, distance) => {
  for (const edits of [0, 1, 2]) {
    expect([fuzzyTest(a, edits)(b), fuzzyTest(b, edits)(a)]).toEqual([
      edits >= distance,
      edits >= distance,
    ]);
  }
});

it('allows longer terms more edits', () => {
  expect(['ab', 'abc', 'abcde', 'abcdef', 'abcdefghi'].map(autoEdits)).toEqual([0, 1, 1, 2, 2]);
});
