import type { QueryNode } from '../query/ast.js';
import { fieldUses } from '../query/field-uses.js';
import type { Query } from '../query/query.js';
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
  return [...new Set(fieldUses(ast).map(({ name }) => name))];
}
