import type { QueryOptions } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parsed } from '../languages/parsed.js';
import type { Query } from '../query/query.js';
import { meaningOf } from './meaning.js';

/**
 * Says in plain words what the engine will look for, with its grouping. The words follow each
 * field's type, and Lucene's own logic rather than the usual precedence.
 *
 * @throws {QueryError} if the query has a syntax error.
 *
 * @example
 * describeQuery({ query: 'message:timed out and not status:200', language: 'kuery' }, pattern);
 * // message has the word "timed" or "out", and status is not 200 or is missing
 */
export function describeQuery(
  query: Query,
  indexPattern?: IndexPattern,
  options: QueryOptions = {},
): string {
  return meaningOf({ query, ast: parsed(query, options), indexPattern, options });
}
