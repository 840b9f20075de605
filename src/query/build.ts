import type { Literal, QueryNode } from './ast.js';

/** Wraps a node in parentheses. */
export function group(child: QueryNode): QueryNode {
  return { type: 'group', from: child.from, to: child.to, child };
}

/** A node without the parentheses around it. */
export function ungrouped(node: QueryNode): QueryNode {
  while (node.type === 'group') node = node.child;
  return node;
}

/** A term with a value. */
export function term(value: Literal): QueryNode {
  return { type: 'term', from: value.from, to: value.to, value };
}

/** A clause that searches a field. */
export function onField(field: Literal, child: QueryNode): QueryNode {
  return { type: 'field', from: field.from, to: child.to, field, child };
}

/** The negation of a node. */
export function not(child: QueryNode): QueryNode {
  return { type: 'not', from: child.from, to: child.to, child };
}

/** A chain of one or more nodes. Chains of the same operator among them are merged in. */
export function chain(type: 'and' | 'or', nodes: readonly QueryNode[]): QueryNode {
  const children = nodes.flatMap((node) => (node.type === type ? node.children : node));
  const [first, second] = children;
  if (first && !second) return first;
  return { type, from: first?.from ?? 0, to: children.at(-1)?.to ?? 0, children };
}

/**
 * Merges the clauses of an or-chain that search the same field, at the place of the first one.
 * `canJoin` tells the values that can stand in a list, and `list` makes one of them.
 */
export function mergeByField(
  nodes: readonly QueryNode[],
  canJoin: (values: QueryNode) => boolean,
  list: (values: QueryNode[]) => QueryNode,
): QueryNode[] {
  const valuesByField = new Map<string, QueryNode[]>();
  const merged: (() => QueryNode)[] = [];
  for (const node of nodes) {
    if (node.type !== 'field' || !canJoin(node.child)) {
      merged.push(() => node);
      continue;
    }
    const key = JSON.stringify(node.field.pattern ?? node.field.text);
    const values = valuesByField.get(key) ?? [];
    if (values.push(node.child) > 1) continue;
    valuesByField.set(key, values);
    merged.push(() => (values.length > 1 ? onField(node.field, list(values)) : node));
  }
  return merged.map((build) => build());
}
