import type { QueryNode } from '../query/ast.js';
import { chain, group, mergeByField, not } from '../query/build.js';

/** Adds the parentheses that KQL needs to a tree that has none. */
export function withGroups(node: QueryNode): QueryNode {
  const operand = (child: QueryNode, looser: readonly string[]): QueryNode =>
    looser.includes(child.type) ? group(withGroups(child)) : withGroups(child);
  switch (node.type) {
    case 'and':
    case 'or':
      return { ...node, children: node.children.map((child) => operand(child, ['or'])) };
    case 'not':
    case 'field':
      return { ...node, child: operand(node.child, ['or', 'and', 'not']) };
    case 'nested':
      return { ...node, child: withGroups(node.child) };
    default:
      return node;
  }
}

function reduced(node: QueryNode): QueryNode {
  switch (node.type) {
    case 'group':
      return reduced(node.child);
    case 'not': {
      const child = reduced(node.child);
      return child.type === 'not' ? child.child : not(child);
    }
    case 'field': {
      const child = reduced(node.child);
      return child.type === 'not' ? not({ ...node, child: child.child }) : { ...node, child };
    }
    case 'nested':
      return { ...node, child: reduced(node.child) };
    case 'and':
      return chain('and', node.children.map(reduced));
    case 'or': {
      const flat = chain('or', node.children.map(reduced));
      const clauses = flat.type === 'or' ? flat.children : [flat];
      const list = (values: QueryNode[]): QueryNode => chain('or', values);
      return chain(
        'or',
        mergeByField(clauses, ({ type }) => type !== 'range', list),
      );
    }
    default:
      return node;
  }
}

/** Gives a KQL AST with the same hits and no needless groups, negations or repeated fields. */
export function simplifyKql(ast: QueryNode): QueryNode {
  return withGroups(reduced(ast));
}
