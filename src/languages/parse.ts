import { errorMessages } from '../messages/errors.js';
import { describe } from '../messages/finding.js';
import type { MessageOptions } from '../messages/messages.js';
import type { QueryNode } from '../query/ast.js';
import type { Diagnostic } from '../query/diagnostic.js';
import type { Limits } from '../query/limits.js';
import type { Query } from '../query/query.js';
import type { Variables } from '../query/variables.js';
import { read, type ReadContext } from './read.js';

/** Options of `parse`, which every function that takes a query shares. */
export interface ParseOptions extends Limits, MessageOptions {
  /** The values that an unquoted `$name` stands for. A list stands for any of its values. */
  variables?: Variables;
}

/** The AST of a query, or `null` and the syntax errors. */
export interface ParseResult {
  ast: QueryNode | null;
  diagnostics: Diagnostic[];
}

/** Like `parse`, for a caller that has an index pattern or the syntax tree. */
export function parseIn(query: Query, options: ParseOptions, context?: ReadContext): ParseResult {
  const reading = read(query, options, context);
  if (!Array.isArray(reading)) return { ast: reading, diagnostics: [] };
  return {
    ast: null,
    diagnostics: describe(reading, 'error', errorMessages, query.query, options),
  };
}

/**
 * Parses a query into an AST with source ranges. It never throws.
 *
 * @example
 * ```ts
 * const { ast, diagnostics } = parse({ query: 'a:1 or b:2', language: 'kuery' });
 * ast?.type; // 'or'. After a syntax error, `ast` is null and `diagnostics` say why.
 * ```
 */
export function parse(query: Query, options: ParseOptions = {}): ParseResult {
  return parseIn(query, options);
}
