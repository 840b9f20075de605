import type { QueryNode } from '../query/ast.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { parseIn, type ParseOptions } from './parse.js';
import type { ReadContext } from './read.js';

/** The AST of a query. Throws a `QueryError` if it has a syntax error. */
export function parsed(query: Query, options: ParseOptions, context?: ReadContext): QueryNode {
  const { ast, diagnostics } = parseIn(query, options, context);
  if (!ast) throw new QueryError(diagnostics);
  return ast;
}
