import type { SyntaxNode } from '@lezer/common';

/** The clause whose list of values a node stands in, if it does. */
export function listOwner(node: SyntaxNode): SyntaxNode | undefined {
  for (let parent = node.parent; parent && parent.name !== 'Braces'; parent = parent.parent) {
    if (parent.name === 'Group' && parent.parent?.name === 'Comparison') return parent.parent;
  }
  return undefined;
}

/** Goes down through chains and `not` to the clause at one end of an expression. */
export function clauseAt(node: SyntaxNode, end: 'firstChild' | 'lastChild'): SyntaxNode {
  while (/^(And|Or|Not)$/.test(node.name)) node = node[end] ?? node;
  return node;
}

/** The value that ends a clause: the clause itself, unless it has a field. */
export function lastValue(clause: SyntaxNode): SyntaxNode {
  return (clause.name === 'Comparison' && clause.lastChild) || clause;
}
