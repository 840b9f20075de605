import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { readers } from '../languages/readers.js';
import { checksField } from './checks/state.js';
import { stateOf } from './testing/state.js';
import { treeOf } from './tree.js';

afterEach(() => void vi.restoreAllMocks());

it('never parses text that is over a limit, and flags it at once', () => {
  const start = stateOf('((a))', 'kuery', { options: { maxDepth: 2 } });
  const parse = vi.spyOn(readers.kuery.parser, 'createParse');

  const deep = start.update({ changes: { from: 0, insert: '(' }, userEvent: 'input.type' }).state;
  expect(deep.field(checksField).diagnostics).toMatchObject([{ code: 'query-too-deep' }]);
  expect(parse).not.toHaveBeenCalled();

  const mended = deep.update({ changes: { from: 0, to: 1 }, userEvent: 'delete' }).state;
  expect(mended.field(checksField).diagnostics).toEqual([]);
  expect(parse).toHaveBeenCalledOnce();
});

it.each(['kuery', 'lucene'] as const)('keeps a %s tree that equals a fresh one', (language) => {
  const text = `a:(${'"b" OR c* OR (d AND NOT e) OR '.repeat(200)}f) AND g:1 `;
  const edit = fc.record({
    from: fc.nat(text.length),
    insert: fc.constantFrom(...'x "()', ' OR '),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const state = edits.reduce(
        (last, changes) => last.update({ changes }).state,
        stateOf(text, language),
      );
      expect(String(treeOf(state))).toBe(
        String(readers[language].parser.parse(state.doc.toString())),
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});
