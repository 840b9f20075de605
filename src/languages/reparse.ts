import { TreeFragment, type ChangedRange, type Tree } from '@lezer/common';
import type { Reader } from '../syntax/language.js';

/** Parses a text after some edits, reusing what they left of its old tree. */
export function reparse(
  { parser, farReaching }: Reader,
  text: string,
  old: Tree,
  edits: readonly ChangedRange[],
): Tree {
  const startsOver = edits.some(({ fromB, toB }) => farReaching?.test(text.slice(fromB, toB)));
  return parser.parse(
    text,
    startsOver ? [] : TreeFragment.applyChanges(TreeFragment.addTree(old), edits),
  );
}
