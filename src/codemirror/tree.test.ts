import { language, syntaxTree } from '@codemirror/language';
import { afterEach, expect, it, vi } from 'vitest';
import { checksField } from './checks/state.js';
import { editorLanguages } from './language.js';
import { setLanguage } from './query-state.js';
import { stateOf } from './testing/state.js';

afterEach(() => void vi.restoreAllMocks());

it('never parses text that is over a limit, and flags it at once', () => {
  const start = stateOf('((a))', 'kuery', { options: { maxDepth: 2 } });
  const parse = vi.spyOn(editorLanguages.kuery.parser, 'createParse');

  const deep = start.update({ changes: { from: 0, insert: '(' }, userEvent: 'input.type' }).state;
  expect(deep.field(checksField).diagnostics).toMatchObject([{ code: 'query-too-deep' }]);
  expect(parse).not.toHaveBeenCalled();

  const mended = deep.update({ changes: { from: 0, to: 1 }, userEvent: 'delete' }).state;
  expect(mended.field(checksField).diagnostics).toEqual([]);
  expect(parse).toHaveBeenCalledOnce();
});

it('fills syntaxTree, and follows a switch of language', () => {
  const state = stateOf('a:b');
  expect(String(syntaxTree(state))).toBe('Query(Comparison(Field,Operator,Word))');
  const switched = state.update({ effects: setLanguage.of('lucene') }).state;
  expect(String(syntaxTree(switched))).toBe('Query(Clause(Field,Colon,Word))');
  expect(switched.facet(language)).toBe(editorLanguages.lucene);
});
