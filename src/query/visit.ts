import type { FieldNode, QueryNode } from './ast.js';

/** Where a node stands in its query. */
export interface Scope {
  parent?: QueryNode;
  /** The clause whose field the terms, ranges and regexes here search. */
  clause?: FieldNode;
  /** The full path of the enclosing `path:{ }` groups. */
  nestedPath?: string;
}

/** A callback for each kind of node. Returning `false` skips the children of the node. */
export type Visitor = {
  [Node in QueryNode as Node['type']]?: (node: Node, scope: Scope) => unknown;
};

/** The nodes directly below a node, in the order of the text. */
export function childNodes(node: QueryNode): readonly QueryNode[] {
  if ('child' in node) return [node.child];
  if ('children' in node) return node.children;
  return node.type === 'clauses' ? node.clauses.map((clause) => clause.child) : [];
}

/** The full name of a field that is written inside the nested path, if there is one. */
export function fullName(name: string, nestedPath: string | undefined): string {
  return nestedPath === undefined ? name : `${nestedPath}.${name}`;
}

function walk(node: QueryNode, visitor: Visitor, scope: Scope): void {
  const callback = visitor[node.type] as ((node: QueryNode, scope: Scope) => unknown) | undefined;
  if (callback?.(node, scope) === false || node.type === 'term') return;
  const { clause, nestedPath } = scope;
  const inner: Scope = {
    parent: node,
    clause: node.type === 'field' ? node : clause,
    nestedPath: node.type === 'nested' ? fullName(node.path.text, nestedPath) : nestedPath,
  };
  if ('child' in node) walk(node.child, visitor, inner);
  else for (const child of childNodes(node)) walk(child, visitor, inner);
}

/** Walks an AST in the order of the text, parents before their children. */
export function visit(ast: QueryNode, visitor: Visitor): void {
  walk(ast, visitor, {});
}
