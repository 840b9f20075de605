import type { SyntaxNode } from '@lezer/common';
import type { Clause } from '../../query/ast.js';
import type { Neighbours } from '../../syntax/cursor.js';
import { childrenOf } from '../../syntax/broken-rule.js';
import { sourceOf } from '../../syntax/text.js';
import { occurrences } from '../occurrence.js';
import { listOwner } from '../tree.js';

type Item = Omit<Clause, 'child'> & { node?: SyntaxNode };

/** The clauses of a list with their operators. The last item has none if the list ends in one. */
function itemsOf(list: SyntaxNode): Item[] {
  const items: Item[] = [];
  let item: Item = {};
  for (const node of childrenOf(list)) {
    const { from, to, name } = node;
    if (name === 'AndKeyword') item.conjunction = { from, to, kind: 'and' };
    else if (name === 'OrKeyword') item.conjunction = { from, to, kind: 'or' };
    else if (name === 'Require') item.modifier = { from, to, kind: 'require' };
    else if (name === 'Prohibit' || name === 'NotKeyword') {
      item.modifier = { from, to, kind: 'prohibit' };
    } else if (name === 'Clause') {
      items.push({ ...item, node });
      item = {};
    }
  }
  return [...items, item];
}

/** Collects the required and prohibited clauses of every list around a node. */
export function neighboursOf(start: SyntaxNode | undefined, text: string): Neighbours {
  const clauses: string[] = [];
  let owner = start && listOwner(start);
  for (let node = start; node?.parent; node = node.parent) {
    if (node.from === owner?.from) owner = listOwner(node);
    if (node.parent.name !== 'Group' && !node.parent.type.isTop) continue;
    const items = itemsOf(node.parent);
    const field = owner?.firstChild;
    const { from } = node;
    occurrences(items).forEach((occurrence, index) => {
      const other = items[index]?.node;
      if (!other || other.from === from || occurrence === 'should') return;
      const source = sourceOf(text, other);
      const clause = field ? `${sourceOf(text, field)}:(${source})` : source;
      clauses.push(occurrence === 'must' ? clause : `NOT ${clause}`);
    });
  }
  return { clauses, nestedClauses: [] };
}
