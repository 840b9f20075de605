import { errorMessages } from '../messages/errors.js';
import { describe } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { explain } from './explain.js';
import type { ParseOptions } from './parse.js';
import { read, type Explain } from './read.js';

/** Like `parsed`, with a choice of how thoroughly errors are explained. */
export function parsedWith(explainer: Explain, query: Query, options: ParseOptions): QueryNode {
  const reading = read(query, options, explainer);
  if (!Array.isArray(reading)) return reading;
  throw new QueryError(describe(reading, 'error', errorMessages, query.query, options));
}

/** The AST of a query. Throws a `QueryError` if it has a syntax error. */
export function parsed(query: Query, options: ParseOptions): QueryNode {
  return parsedWith(explain, query, options);
}
