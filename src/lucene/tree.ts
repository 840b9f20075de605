import type { SyntaxNode } from '@lezer/common';

/** The nearest clause around a node that has a field and a group, as in `tags:( … )`. */
export function listOwner(node: SyntaxNode): SyntaxNode | undefined {
  for (let group = node.parent; group; group = group.parent) {
    if (group.name === 'Group' && group.parent?.firstChild?.name === 'Field') return group.parent;
  }
  return undefined;
}
