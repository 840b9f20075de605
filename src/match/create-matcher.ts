import { buildEsQuery, withText, type EsQueryOptions } from '../dsl/filters/build-es-query.js';
import type { QueryDsl } from '../dsl/query-dsl.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { OPENS_AS_JSON } from '../lucene/json.js';
import type { Filter } from '../query/filter.js';
import type { Query } from '../query/query.js';
import { compile } from './compile.js';
import { explain } from './explain.js';
import { Fields } from './fields.js';
import { Refusal } from './refusal.js';

/** Tells whether a document matches. */
export type Matcher = (document: object) => boolean;

/** The options of `buildEsQuery`, with the filters to apply and the present time. */
export interface MatcherOptions extends EsQueryOptions {
  /** What `now` stands for in date math. It is read once, when the matcher is created. */
  now?: Date | number | string | (() => Date | number);
  /** Filters that a document must match as well. */
  filters?: readonly Filter[];
}

const NO_QUERY: Query = { query: '', language: 'kuery' };

/** Reads the option `now`, in milliseconds since 1970. */
export function instantOf(now: MatcherOptions['now'] = Date.now): number {
  const given = typeof now === 'function' ? now() : now;
  const instant = new Date(given).getTime();
  if (Number.isNaN(instant)) throw new RangeError(`The option "now" is not a date: ${given}`);
  return instant;
}

/**
 * Like `createMatcher`, for Query DSL that was compiled here. With a `nestedPath`, the matcher
 * tests single objects of that path. Errors point into `query`.
 */
export function matcherForDsl(
  dsl: QueryDsl,
  indexPattern: IndexPattern,
  options: MatcherOptions & { nestedPath?: string } = {},
  query = NO_QUERY,
): Matcher {
  try {
    return compile(dsl, new Fields(indexPattern, instantOf(options.now), options.nestedPath));
  } catch (error) {
    throw error instanceof Refusal ? explain(error.reason, query, indexPattern, options) : error;
  }
}

/**
 * Compiles a query to a test of plain objects. It finds the documents that an engine with default
 * analysis would find.
 *
 * @throws {QueryError} where `toQueryDsl` does, for a value that the engine would reject, and for
 * what only an engine can evaluate, such as scripts and raw Query DSL.
 *
 * @example
 * ```ts
 * const matches = createMatcher({ query: 'status >= 500', language: 'kuery' }, indexPattern);
 * const hits = documents.filter(matches);
 * ```
 */
export function createMatcher(
  query: Query,
  indexPattern: IndexPattern,
  options: MatcherOptions = {},
): Matcher {
  // Compact DSL has or-lists as `terms`, which become one look-up in a set.
  const dsl = buildEsQuery(indexPattern, query, options.filters, { ...options, compact: true });
  const written = withText(query, options);
  if (written.language === 'lucene' && OPENS_AS_JSON.test(written.query)) {
    throw explain({ key: 'cannot-evaluate.dsl' }, written, indexPattern, options);
  }
  return matcherForDsl(dsl, indexPattern, options, query);
}
