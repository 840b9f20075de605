import type { QueryOptions } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { Diagnostic } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { diagnosticsOf } from './diagnostics-of.js';
import { findWarnings } from './warnings.js';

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
  return diagnosticsOf(query, indexPattern, options, { findWarnings });
}
