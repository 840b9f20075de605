import type { Literal, QueryNode } from './ast.js';
import { fullName, visit } from './visit.js';

/** A place where a query names a field. */
export interface FieldUse {
  node: QueryNode;
  /** The name as it is written. */
  literal: Literal;
  /** The name with its nested path. */
  name: string;
  nestedPath: string | undefined;
}

/** Lucene's pseudo-field, whose values are the names of fields that must exist. */
export const EXISTS = '_exists_';

/** Every place where an AST names a field, in the order of the text. */
export function fieldUses(ast: QueryNode): FieldUse[] {
  const uses: FieldUse[] = [];
  const add = (node: QueryNode, literal: Literal, nestedPath: string | undefined): void => {
    uses.push({ node, literal, name: fullName(literal.text, nestedPath), nestedPath });
  };
  visit(ast, {
    field(node, { nestedPath }) {
      if (node.field.text !== EXISTS) add(node, node.field, nestedPath);
    },
    exists: (node) => add(node, node.field, undefined),
  });
  return uses;
}
