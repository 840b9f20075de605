import type { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { applyChanges } from '../../query/change.js';
import { rest } from '../effects.js';
import { stateOf } from '../testing/state.js';
import { flagged } from './flagged.js';
import { checksField } from './state.js';

const type = (state: EditorState, text: string) =>
  state.update(state.replaceSelection(text), { userEvent: 'input.type' }).state;
const pause = (state: EditorState) => state.update({ effects: rest.of('pause') }).state;
const codes = (state: EditorState) => flagged(state).map(({ code }) => code);

it('flags typed text after a pause, and other text at once', () => {
  const typed = type(stateOf(''), 'a:');
  expect(codes(typed)).toEqual([]);
  expect(codes(pause(typed))).toEqual(['missing-value']);
  expect(codes(stateOf('').update({ changes: { from: 0, insert: 'a:' } }).state)).toEqual([
    'missing-value',
  ]);
});

it('drops an error as soon as it is mended, even from afar', () => {
  const state = stateOf('a:   ');
  expect(codes(state)).toEqual(['missing-value']);
  expect(codes(type(state, '1'))).toEqual([]);
});

it('keeps a warning and moves its fix while a clause before it is half typed', () => {
  const state = type(stateOf('c| and a:"b*"'), ':(');
  const [warning] = flagged(state);
  expect(applyChanges(state.doc.toString(), warning!.fixes[0]!.changes)).toBe('c:( and a:b*');
});

it('leaves a long query unchecked until a pause', () => {
  const state = stateOf(`${'a or '.repeat(1000)}b:`);
  expect(state.field(checksField).isStale).toBe(true);
  expect(codes(pause(state))).toEqual(['missing-value']);
});
