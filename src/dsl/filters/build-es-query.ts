import { fieldIndex } from '../../index-pattern/field-index.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import { errorMessages } from '../../messages/errors.js';
import { describe, finding } from '../../messages/finding.js';
import { QueryError } from '../../query/diagnostic.js';
import type { Filter, TimeRange } from '../../query/filter.js';
import { isObject } from '../../query/json.js';
import { isTooDeep, MAX_JSON_DEPTH } from '../../query/json-depth.js';
import { MAX_DEPTH } from '../../query/limits.js';
import type { Query } from '../../query/query.js';
import { compact } from '../compact.js';
import { rangeInZone } from '../epochs.js';
import type { QueryOptions } from '../options.js';
import type { Label, QueryDsl } from '../query-dsl.js';
import { labelOf, toQueryDsl } from '../to-query-dsl.js';
import { compileFilter } from './compile-filter.js';
import { activeFilters, checkRequired } from './select-filters.js';

/** Options of `buildEsQuery`. `boost` and `name` go on the whole `bool` query. */
export interface EsQueryOptions extends QueryOptions {
  /** Applies to the pattern's `timeFieldName`. A pattern without one is not limited in time. */
  timeRange?: TimeRange;
  /** Leaves out filters whose `meta.key` is a field that the pattern lacks. */
  ignoreFilterIfFieldNotInIndex?: boolean;
  /**
   * Filters that every hit must match, such as a tenant's. Each is applied or the call throws:
   * neither `meta.disabled` nor `ignoreFilterIfFieldNotInIndex` leaves one out.
   */
  requiredFilters?: readonly Filter[];
}

type Occurrence = 'must' | 'filter' | 'should' | 'must_not';

/** A `bool` query whose four lists are always there, so that a host can add to them. */
export type EsQuery = { bool: Label & Record<Occurrence, QueryDsl[]> };

const listOf = <Item>(items: Item | readonly Item[] | undefined): readonly Item[] =>
  [items ?? []].flat() as Item[];

/** Old saved searches hold Query DSL as an object, where today's hold text. */
export function withText(query: Query, options: QueryOptions): Query {
  if (!isObject(query.query)) return query;
  if (!isTooDeep(query.query)) return { ...query, query: JSON.stringify(query.query) };
  const limit = Math.min(options.maxDepth ?? MAX_DEPTH, MAX_JSON_DEPTH);
  const tooDeep = finding('query-too-deep', { from: 0, to: 0 }, [], { limit });
  throw new QueryError(describe([tooDeep], 'error', errorMessages, '', options));
}

function timeQuery(field: string, { from, to }: TimeRange, zone: string | undefined): QueryDsl {
  // Without a format, the engine would read the ends in whichever one the field is mapped with.
  const hasMillis = [from, to].some((end) => /^-?\d{5,}($|\|\|)/.test(end));
  const format = `strict_date_optional_time${hasMillis ? '||epoch_millis' : ''}`;
  const ends = { gte: from, lte: to, format };
  return { range: { [field]: zone ? rangeInZone(ends, zone, format) : ends } };
}

/**
 * Joins queries of either language, filters and a time range into one `bool` query, as Kibana does.
 *
 * @throws {QueryError} for a query that does not compile.
 * @throws {TypeError} for a filter that cannot be applied.
 *
 * @example
 * ```ts
 * const dsl = buildEsQuery(indexPattern, query, [phraseFilter('level', 'ERROR')], {
 *   timeRange: { from: 'now-1h', to: 'now' },
 * });
 * ```
 */
export function buildEsQuery(
  indexPattern: IndexPattern | undefined,
  queries: Query | readonly Query[] | undefined,
  filters?: Filter | readonly Filter[],
  options: EsQueryOptions = {},
): EsQuery {
  const index = fieldIndex(indexPattern);
  const bool: EsQuery['bool'] = { must: [], filter: [], should: [], must_not: [] };

  function add(occurrence: Occurrence, dsl: QueryDsl): void {
    const inner = Object.entries(dsl.bool ?? {}) as [Occurrence, QueryDsl | QueryDsl[]][];
    const canJoin =
      options.compact &&
      occurrence !== 'must_not' &&
      inner.length > 0 &&
      inner.every(([key]) => key === occurrence || key === 'must_not');
    if (!canJoin) bool[occurrence].push(dsl);
    else for (const [key, clauses] of inner) for (const one of listOf(clauses)) bool[key].push(one);
  }

  const unlabelled = { ...options, boost: undefined, name: undefined };
  for (const stored of listOf(queries).filter((query) => query !== null && query !== undefined)) {
    const query = withText(stored, options);
    const dsl = toQueryDsl(query, indexPattern, unlabelled);
    const scores = query.language === 'lucene' || options.filtersInMustClause;
    // Raw Query DSL may be `{}`, which the engine refuses as a clause.
    if (!dsl.match_all && Object.keys(dsl).length) add(scores ? 'must' : 'filter', dsl);
  }
  const { requiredFilters = [], ignoreFilterIfFieldNotInIndex } = options;
  // Not `listOf`, which would take `null` and the holes of a list for no filter.
  const required: Filter[] = Array.isArray(requiredFilters)
    ? [...requiredFilters]
    : [requiredFilters];
  checkRequired(required);
  const active = activeFilters(
    listOf(filters),
    ignoreFilterIfFieldNotInIndex ? indexPattern : undefined,
  );
  for (const filter of [...required, ...active]) {
    const dsl = compileFilter(filter, index, options);
    add(filter.meta?.negate ? 'must_not' : 'filter', options.compact ? compact(dsl, index) : dsl);
  }
  if (options.timeRange && indexPattern?.timeFieldName) {
    add('filter', timeQuery(indexPattern.timeFieldName, options.timeRange, options.timeZone));
  }
  return { bool: { ...bool, ...labelOf(options) } };
}
