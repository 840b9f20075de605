import type { ParseOptions } from '../languages/parse.js';
import { parsed } from '../languages/parsed.js';
import { writers } from '../languages/writers.js';
import type { QueryNode } from '../query/ast.js';
import type { Query } from '../query/query.js';
import { layOut } from '../syntax/layout.js';

/** Options of `format` and `simplify`. */
export interface FormatOptions extends ParseOptions {
  /** Chains and groups that do not fit in this many columns are wrapped. Default: one line. */
  width?: number;
  /** The number of spaces that each level of wrapped groups is indented by. Default 2. */
  indent?: number;
}

function print(
  ast: QueryNode,
  query: Query,
  { maxLength, width, indent = 2 }: FormatOptions,
): string {
  const writer = writers[query.language];
  return layOut(
    (layout) => writer.print(ast, layout, query.query),
    maxLength,
    width,
    ' '.repeat(indent),
  );
}

/**
 * Prints a query with canonical spacing, keywords and escapes. Its structure stays as it is.
 *
 * @throws {QueryError} if the query has a syntax error.
 *
 * @example
 * ```ts
 * format({ query: 'a : 1 AND NOT (b>2)', language: 'kuery' }); // a:1 and not (b > 2)
 * ```
 */
export function format(query: Query, options: FormatOptions = {}): string {
  return print(parsed(query, options), query, options);
}

/**
 * Like `format`, and also merges `a:1 or a:2` into a list and drops double negation and needless
 * groups. The hits stay the same.
 *
 * @throws {QueryError} if the query has a syntax error.
 */
export function simplify(query: Query, options: FormatOptions = {}): string {
  return print(writers[query.language].simplify(parsed(query, options)), query, options);
}
