import { buildEsQuery } from '../dsl/filters/build-es-query.js';
import type { QueryOptions } from '../dsl/options.js';
import type { QueryDsl } from '../dsl/query-dsl.js';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import { nestedPathOf } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { ValueRequest } from '../index-pattern/provider.js';
import { kqlSpelling } from '../kql/spelling.js';

/** The options that decide what the clauses of a request mean. Give the bar the same ones. */
export type NarrowingOptions = Pick<
  QueryOptions,
  'timeZone' | 'caseInsensitive' | 'defaultField' | 'queryStringOptions'
>;

/** The conditions that a value must meet to be suggested, as Query DSL. */
export interface Narrowing {
  /** On the document, from the host's filters and time range. */
  context: QueryDsl[];
  /** On the document, from the rest of the query. */
  clauses: QueryDsl[];
  /** On the nested object that holds the value. */
  nestedClauses: QueryDsl[];
}

/** Converts each item, and leaves out those that throw: fewer conditions only mean more values. */
export function thoseThatWork<Item, Result>(
  items: readonly Item[] | undefined,
  convert: (item: Item) => Result | undefined,
): Result[] {
  return (items ?? []).flatMap((item) => {
    try {
      return convert(item) ?? [];
    } catch {
      return [];
    }
  });
}

/** Whether a request has anything to narrow its values by. */
export function isNarrowed({ clauses, nestedClauses, filters, timeRange }: ValueRequest): boolean {
  return Boolean(clauses?.length || nestedClauses?.length || filters?.length || timeRange);
}

/** Compiles what narrows a request. A clause or filter that does not compile is left out. */
export function narrowingOf(
  request: ValueRequest,
  pattern: IndexPattern,
  given: NarrowingOptions = {},
): Narrowing {
  const { timeZone, caseInsensitive, defaultField, queryStringOptions } = given;
  const meaning = { timeZone, caseInsensitive, defaultField, queryStringOptions };
  const options = { ...meaning, compact: true, nestedIgnoreUnmapped: true };
  const { field, filters, timeRange } = request;
  const path = nestedPathOf(field);
  return {
    context: [
      ...thoseThatWork(filters, (filter) => buildEsQuery(pattern, [], filter, options)),
      ...(timeRange ? [buildEsQuery(pattern, [], [], { ...options, timeRange })] : []),
    ].filter(({ bool }) => bool.filter.length || bool.must_not.length),
    clauses: thoseThatWork(request.clauses, (clause) => toQueryDsl(clause, pattern, options)),
    nestedClauses: thoseThatWork(request.nestedClauses, ({ query, language }) => {
      if (path === undefined) return undefined;
      const group = { query: `${kqlSpelling.field(path)}:{ ${query} }`, language };
      return toQueryDsl(group, pattern, options).nested?.query;
    }),
  };
}
