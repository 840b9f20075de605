import type { Literal, QueryNode } from './ast.js';
import { fullName } from './visit.js';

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

/** The field that a node names, if it names one. */
export function fieldUseOf(node: QueryNode, nestedPath: string | undefined): FieldUse | undefined {
  const isNamed = node.type === 'exists' || (node.type === 'field' && node.field.text !== EXISTS);
  if (!isNamed) return undefined;
  return { node, literal: node.field, name: fullName(node.field.text, nestedPath), nestedPath };
}
