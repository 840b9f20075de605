import type { ParseOptions } from '../languages/parse.js';
import { parsed } from '../languages/parsed.js';
import { writers } from '../languages/writers.js';
import type { Query } from '../query/query.js';
import { render } from '../syntax/layout.js';

/** Options of `format` and `simplify`. */
export interface FormatOptions extends ParseOptions {
  /** Chains and groups that do not fit in this many columns are wrapped. Default: one line. */
  width?: number;
  /** The number of spaces that each level of wrapped groups is indented by. Default 2. */
  indent?: number;
}

function print(query: Query, options: FormatOptions, simplified: boolean): string {
  const ast = parsed(query, options);
  const writer = writers[query.language];
  const layout = writer.print(simplified ? writer.simplify(ast) : ast, query.query);
  return render(layout, options.width, ' '.repeat(options.indent ?? 2));
}

/**
 * Prints a query with canonical spacing, keywords and escapes. Its structure stays as it is.
 *
 * @throws {QueryError} if the query has a syntax error.
 */
export function format(query: Query, options: FormatOptions = {}): string {
  return print(query, options, false);
}

/**
 * Like `format`, and also merges `a:1 or a:2` into a list and drops double negation and needless
 * groups. The hits stay the same.
 *
 * @throws {QueryError} if the query has a syntax error.
 */
export function simplify(query: Query, options: FormatOptions = {}): string {
  return print(query, options, true);
}
