import { TreeFragment, type Tree } from '@lezer/common';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readers } from '../src/languages/readers.js';
import { anyQuery, soup } from '../src/testing/arbitraries.js';
import { holds } from '../src/testing/property.js';

function nodesOf(tree: Tree) {
  const nodes: string[] = [];
  tree.iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from} ${to}`) });
  return nodes;
}

it('gives every text a tree without errors', () => {
  holds(
    fc.property(anyQuery, ({ query, language }) => {
      const tree = readers[language].parser.parse(query);
      expect(tree.toString()).not.toContain('⚠');
      expect(tree.length).toBe(query.length);
    }),
    3000,
  );
});

it('parses incrementally to the same tree as afresh', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(4), soup(2));
  holds(
    fc.property(
      fc.array(anyQuery, { minLength: 3, maxLength: 8 }),
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (parts, edits) => {
        // With buffers this small, nearly every node can be reused.
        const parser = readers[parts[0]!.language].parser.configure({ bufferLength: 4 });
        let text = parts.map(({ query }) => query).join(' OR ');
        let tree = parser.parse(text);
        for (const [place, length, insert] of edits) {
          const from = place % (text.length + 1);
          const to = Math.min(from + length, text.length);
          text = text.slice(0, from) + insert + text.slice(to);
          const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length };
          tree = parser.parse(
            text,
            TreeFragment.applyChanges(TreeFragment.addTree(tree), [change], 1),
          );
          expect(nodesOf(tree)).toEqual(nodesOf(parser.parse(text)));
        }
      },
    ),
    400,
  );
});
