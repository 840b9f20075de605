import { syntaxTree } from '@codemirror/language';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { readers } from '../languages/readers.js';
import { checksField } from './checks/state.js';
import { editorLanguages, wholeTree } from './language.js';
import { stateOf } from './testing/state.js';

it('never parses text that is over a limit, and flags it at once', () => {
  const createParse = vi.spyOn(editorLanguages.kuery.parser, 'createParse');
  const fresh = vi.spyOn(readers.kuery.parser, 'createParse');
  const start = stateOf('((a))', 'kuery', { options: { maxDepth: 2 } });
  expect(createParse).toHaveBeenCalled();
  createParse.mockClear();

  const deep = start.update({ changes: { from: 0, insert: '(' }, userEvent: 'input.type' }).state;
  expect(deep.field(checksField).diagnostics).toMatchObject([{ code: 'query-too-deep' }]);
  expect(createParse).not.toHaveBeenCalled();
  expect(fresh).not.toHaveBeenCalled();

  const mended = deep.update({ changes: { from: 0, to: 1 }, userEvent: 'delete' }).state;
  expect(mended.field(checksField).diagnostics).toEqual([]);
  expect(syntaxTree(mended).toString()).toContain('Word');
  vi.restoreAllMocks();
});

it.each(['kuery', 'lucene'] as const)(
  'finishes a partial %s tree to equal a fresh one',
  (language) => {
    // CodeMirror parses only the first 3,000 characters to begin with.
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
        const [tree, fresh] = [
          wholeTree(state)!,
          readers[language].parser.parse(state.doc.toString()),
        ];
        expect([tree.length, tree.toString()]).toEqual([fresh.length, fresh.toString()]);
      }),
      { seed: 1, numRuns: 30 },
    );
  },
);
