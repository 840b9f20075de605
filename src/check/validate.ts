import type { Tree } from '@lezer/common';
import { compileErrors } from '../dsl/compilers.js';
import type { QueryOptions } from '../dsl/options.js';
import { readContext } from '../dsl/read-context.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parseIn } from '../languages/parse.js';
import type { Diagnostic } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { capped, review } from './review.js';
import { partsOf } from './query-parts.js';

/** Like `validate`, for a caller such as the editor that may have the whole syntax tree already. */
export function validateTree(
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions,
  tree?: Tree,
): Diagnostic[] {
  const { ast, diagnostics } = parseIn(query, options, {
    ...readContext(indexPattern, options),
    tree,
  });
  if (!ast) return diagnostics;
  const input = { query, ast, indexPattern, options };
  const errors = compileErrors(input);
  const others = options.policy?.review(input) ?? review(partsOf(input));
  const isApart = ({ from, to }: Diagnostic): boolean =>
    errors.every((error) => error.to <= from || to <= error.from);
  return capped([...errors, ...others.filter(isApart)]);
}

/**
 * Checks a query, in the order of its text. It reports an error exactly when `toQueryDsl` throws
 * under the same options, and it never throws itself.
 *
 * @example
 * ```ts
 * const [mistake] = validate({ query: 'status != 200', language: 'kuery' }, indexPattern);
 * const fix = mistake?.fixes[0];
 * if (fix) applyChanges('status != 200', fix.changes); // not status:200
 * ```
 */
export function validate(
  query: Query,
  indexPattern?: IndexPattern,
  options: QueryOptions = {},
): Diagnostic[] {
  return validateTree(query, indexPattern, options);
}
