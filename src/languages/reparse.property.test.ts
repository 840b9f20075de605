import { TreeFragment, type ChangedRange, type Input, type Tree } from '@lezer/common';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readers } from './readers.js';
import { isReusable } from './reparse.js';
import type { Reader } from '../syntax/language.js';
import { anyQuery, soup } from '../testing/arbitraries.js';
import { holds } from '../testing/property.js';

function reparse(reader: Reader, text: string, old: Tree, edits: ChangedRange[]) {
  const fragments = TreeFragment.applyChanges(TreeFragment.addTree(old), edits);
  const input = { length: text.length, read: (from, to) => text.slice(from, to) } as Input;
  return reader.parser.parse(text, isReusable(reader, input, fragments) ? fragments : []);
}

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
        const reader = readers[parts[0]!.language];
        const parser = reader.parser.configure({ bufferLength: 4 });
        let text = parts.map(({ query }) => query).join(' OR ');
        let tree = parser.parse(text);
        for (const [place, length, insert] of edits) {
          const from = place % (text.length + 1);
          const to = Math.min(from + length, text.length);
          text = text.slice(0, from) + insert + text.slice(to);
          const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length };
          tree = reparse({ ...reader, parser }, text, tree, [change]);
          expect(nodesOf(tree)).toEqual(nodesOf(parser.parse(text)));
        }
      },
    ),
    400,
  );
});

it('gives a lone surrogate in JSON a tree without errors', () => {
  expect(readers.lucene.parser.parse('{"a":\ud83d').toString()).toBe(
    'Query(Json(JsonKey,JsonLiteral))',
  );
});

it('lets a new slash close one that an earlier edit left open', () => {
  const reader = {
    ...readers.lucene,
    parser: readers.lucene.parser.configure({ bufferLength: 4 }),
  };
  const rest = ' OR (b AND c)'.repeat(20);
  const open = reparse(reader, `(a /b${rest})`, reader.parser.parse(`(a b${rest})`), [
    { fromA: 3, toA: 3, fromB: 3, toB: 4 },
  ]);
  const text = `(a /b${rest}/)`;
  const end = text.length - 2;
  const closed = reparse(reader, text, open, [{ fromA: end, toA: end, fromB: end, toB: end + 1 }]);
  expect(nodesOf(closed)).toEqual(nodesOf(reader.parser.parse(text)));
});
