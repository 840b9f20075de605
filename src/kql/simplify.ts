import type { QueryNode } from '../query/ast.js';
import { chain, mergeByField, not } from '../query/build.js';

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
  return reduced(ast);
}
