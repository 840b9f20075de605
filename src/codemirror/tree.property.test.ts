import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readers } from '../languages/readers.js';
import { holds } from '../testing/property.js';
import { stateOf } from './testing/state.js';
import { treeOf } from './tree.js';

it.each(['kuery', 'lucene'] as const)('keeps a %s tree that equals a fresh one', (language) => {
  const text = `a:(${'"b" OR c* OR (d AND NOT e) OR '.repeat(200)}f) AND g:1 `;
  const edit = fc.record({
    from: fc.nat(text.length),
    insert: fc.constantFrom(...'x "()/', ' OR '),
  });
  holds(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const state = edits.reduce(
        (last, changes) => last.update({ changes }).state,
        stateOf(text, language),
      );
      expect(String(treeOf(state))).toBe(
        String(readers[language].parser.parse(state.doc.toString())),
      );
    }),
    30,
  );
});
