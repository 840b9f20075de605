import type { QueryNode } from '../query/ast.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { parse, type ParseOptions } from './parse.js';

/** The AST of a query. Throws a `QueryError` if it has a syntax error. */
export function parsed(query: Query, options: ParseOptions): QueryNode {
  const { ast, diagnostics } = parse(query, options);
  if (!ast) throw new QueryError(diagnostics);
  return ast;
}
