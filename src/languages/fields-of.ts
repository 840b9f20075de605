import type { QueryNode } from '../query/ast.js';
import { fieldUseOf } from '../query/field-uses.js';
import type { Query } from '../query/query.js';
import { visit, type Scope } from '../query/visit.js';
import type { ParseOptions } from './parse.js';
import { parsed } from './parsed.js';

/**
 * The full names of the fields that a query or an AST uses, each once, in the order of the text.
 * Wildcard names are given as written.
 *
 * @throws {QueryError} if the query has a syntax error.
 */
export function fieldsOf(query: Query | QueryNode, options: ParseOptions = {}): string[] {
  const ast = 'language' in query ? parsed(query, options) : query;
  const names = new Set<string>();
  const add = (node: QueryNode, { nestedPath }: Scope): void => {
    const use = fieldUseOf(node, nestedPath);
    if (use) names.add(use.name);
  };
  visit(ast, { field: add, exists: add });
  return [...names];
}
