import type { QueryOptions } from '../../dsl/options.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Query } from '../../query/query.js';
import { GAP } from '../condition.js';
import { exportQuery, type Dialect, type ExportResult } from '../export-query.js';
import { fieldCondition } from './field.js';
import { exists } from './predicates.js';

const eql: Dialect = {
  name: 'EQL',
  and: 'and',
  or: 'or',
  not: 'not',
  exists,
  field: fieldCondition,
  nested({ span }, { note }) {
    note('not-exported.nested', span);
    return GAP;
  },
};

/**
 * Writes a query as the condition of an EQL event query. It follows Elastic's syntax reference and
 * has not been run on an engine, so a result is `exact` only where the reference leaves no doubt.
 * A query with an error gives no text, and its errors as notes.
 *
 * @example
 * ```ts
 * const query = { query: 'process.name:(cmd.exe or power*)', language: 'kuery' } as const;
 * const { text, exact } = toEql(query, indexPattern);
 * // process.name == "cmd.exe" or process.name like "power*"
 * if (exact) console.log(`any where ${text}`);
 * ```
 */
export function toEql(
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions = {},
): ExportResult {
  return exportQuery(eql, query, indexPattern, options);
}
