import type { QueryOptions } from '../../dsl/options.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Query } from '../../query/query.js';
import { exportQuery, type Dialect, type ExportResult } from '../export-query.js';
import { fieldCondition } from './field.js';
import { nestedCondition } from './kql-function.js';
import { exists } from './predicates.js';
import { wholeQstr } from './qstr.js';

const esql: Dialect = {
  name: 'ES|QL',
  maxLength: 1_000_000,
  and: 'AND',
  or: 'OR',
  not: 'NOT',
  exists,
  field: fieldCondition,
  nested: nestedCondition,
  queryString: wholeQstr,
};

/**
 * Writes a query as the condition of an ES|QL `WHERE`, for Elasticsearch 8.19 or later. Put it right
 * after `FROM`. A field is taken to hold one value for each document unless it is `multiValued`.
 * A query with an error gives no text, and its errors as notes.
 *
 * @example
 * ```ts
 * const query = { query: 'status:(500 or 503) and not host:web*', language: 'kuery' } as const;
 * const { text, exact } = toEsql(query, indexPattern);
 * // status IN (500, 503) AND (host NOT LIKE "web*" OR host IS NULL)
 * if (exact) console.log(`FROM logs | WHERE ${text}`);
 * ```
 */
export function toEsql(
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions = {},
): ExportResult {
  return exportQuery(esql, query, indexPattern, options);
}
