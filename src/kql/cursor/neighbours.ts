import type { SyntaxNode } from '@lezer/common';
import type { Neighbours } from '../../syntax/cursor.js';
import { childrenOf } from '../../syntax/broken-rule.js';
import { sourceOf } from '../../syntax/text.js';
import { listOwner } from '../tree.js';

/** Collects the clauses that are and-ed with a node, at every level around it. */
export function neighboursOf(start: SyntaxNode | undefined, text: string): Neighbours {
  let clauses: string[] = [];
  let nestedClauses: string[] | undefined;
  for (let node = start; node?.parent; node = node.parent) {
    const { parent, from } = node;
    if (parent.name === 'And') {
      const field = listOwner(parent)?.firstChild;
      for (const sibling of childrenOf(parent)) {
        if (sibling.from === from || /^(AndKeyword|Gap)$/.test(sibling.name)) continue;
        const source = sourceOf(text, sibling);
        clauses.push(field ? `${sourceOf(text, field)}:(${source})` : source);
      }
    } else if (node.name === 'Braces') {
      const path = sourceOf(text, parent.firstChild ?? parent);
      const inner = clauses;
      clauses = nestedClauses ? inner.map((clause) => `${path}:{ ${clause} }`) : [];
      nestedClauses ??= inner;
    }
  }
  return { clauses, nestedClauses: nestedClauses ?? [] };
}
