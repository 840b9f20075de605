import type { Change } from '../query/change.js';
import type { Span } from '../query/query.js';
import { isLeaf, pathTo, type Operand } from './operands.js';

/** A change to a query. Operands are removed together with the operator that joins them. */
export interface Edit {
  changes?: readonly Change[];
  remove?: readonly Operand[];
}

/** The change that deletes a span. */
export const deletion = ({ from, to }: Span): Change => ({ from, to, insert: '' });

/** Whether nothing is left of an operand once some are removed. */
export function isGone(operand: Operand, removed: ReadonlySet<Operand>): boolean {
  if (removed.has(operand)) return true;
  return !isLeaf(operand) && operand.children.every((child) => isGone(child, removed));
}

function deletionsIn({ children }: Operand, removed: ReadonlySet<Operand>): Change[] {
  const deletions: Change[] = [];
  let isFirst = true;
  let start = children[0]?.from ?? 0;
  // Each operand that stays keeps the operator before it, which in Lucene says what it means.
  children.forEach((child, position) => {
    if (isGone(child, removed)) return;
    const to = isFirst ? child.from : (children[position - 1]?.to ?? start);
    deletions.push(deletion({ from: start, to }), ...deletionsIn(child, removed));
    [start, isFirst] = [child.to, false];
  });
  deletions.push(deletion({ from: start, to: children.at(-1)?.to ?? 0 }));
  return deletions.filter(({ from, to }) => from < to);
}

/** The changes that make all of some edits, in the order of the text. None if they collide. */
export function changesOf(root: Operand, edits: readonly Edit[]): Change[] | undefined {
  const removed = new Set(edits.flatMap(({ remove = [] }) => remove));
  const changes = [
    ...(isGone(root, removed) ? [deletion(root)] : deletionsIn(root, removed)),
    ...edits.flatMap(({ changes = [] }) => changes),
  ].sort((a, b) => a.from - b.from);
  const collides = changes.some(({ from }, position) => from < (changes[position - 1]?.to ?? 0));
  return collides ? undefined : changes;
}

/** The edit that leaves only some operands, with their fields but without any `not` around them. */
export function keeping(operands: readonly Operand[]): Required<Edit> {
  const kept = new Set(operands.flatMap(pathTo));
  const around = [...kept].filter((operand) => !operands.includes(operand));
  return {
    remove: around.flatMap(({ children }) => children.filter((child) => !kept.has(child))),
    changes: around.flatMap(({ negations }) => negations.map(deletion)),
  };
}
