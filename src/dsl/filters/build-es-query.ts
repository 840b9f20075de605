import { fieldIndex } from '../../index-pattern/field-index.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Filter, TimeRange } from '../../query/filter.js';
import { isObject } from '../../query/json.js';
import type { Query } from '../../query/query.js';
import { compact } from '../compact.js';
import type { QueryOptions } from '../options.js';
import type { Label, QueryDsl } from '../query-dsl.js';
import { labelOf, toQueryDsl } from '../to-query-dsl.js';
import { compileFilter, isEnabled } from './compile-filter.js';

/** Options of `buildEsQuery`. `boost` and `name` go on the whole `bool` query. */
export interface EsQueryOptions extends QueryOptions {
  /** Applies to the pattern's `timeFieldName`. A pattern without one is not limited in time. */
  timeRange?: TimeRange;
  /** Leaves out filters whose `meta.key` is a field that the pattern lacks. */
  ignoreFilterIfFieldNotInIndex?: boolean;
}

type Occurrence = 'must' | 'filter' | 'should' | 'must_not';

/** A `bool` query whose four lists are always there, so that a host can add to them. */
export type EsQuery = { bool: Label & Record<Occurrence, QueryDsl[]> };

/** These kinds of filter keep the name of a field in `meta.key`. The others keep a label there. */
const ON_A_FIELD = /^(phrases?|range|range_from_value|exists|geo_bounding_box|geo_polygon)$/;

const listOf = <Item>(items: Item | readonly Item[] | undefined): readonly Item[] =>
  [items ?? []].flat() as Item[];

/** Old saved searches hold Query DSL as an object, where today's hold text. */
function withText(query: Query): Query {
  return isObject(query.query) ? { ...query, query: JSON.stringify(query.query) } : query;
}

function timeQuery(field: string, { from, to }: TimeRange, zone: string | undefined): QueryDsl {
  // Without a format, the engine would read the ends in whichever one the field is mapped with.
  const hasMillis = [from, to].some((end) => /^-?\d{5,}($|\|\|)/.test(end));
  const format = `strict_date_optional_time${hasMillis ? '||epoch_millis' : ''}`;
  const ends = { gte: from, lte: to, format };
  return { range: { [field]: zone ? { ...ends, time_zone: zone } : ends } };
}

/**
 * Joins queries of either language, filters and a time range into one `bool` query, as Kibana does.
 *
 * @throws {QueryError} for a query that does not compile.
 * @throws {TypeError} for an enabled filter that has no query.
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

  function fitsPattern({ meta }: Filter): boolean {
    const { type = '', key } = meta ?? {};
    if (!options.ignoreFilterIfFieldNotInIndex || !indexPattern) return true;
    return key === undefined || !ON_A_FIELD.test(type) || index.get(key) !== undefined;
  }

  const unlabelled = { ...options, boost: undefined, name: undefined };
  for (const query of listOf(queries).map(withText)) {
    const dsl = toQueryDsl(query, indexPattern, unlabelled);
    const scores = query.language === 'lucene' || options.filtersInMustClause;
    // Raw Query DSL may be `{}`, which the engine refuses as a clause.
    if (!dsl.match_all && Object.keys(dsl).length) add(scores ? 'must' : 'filter', dsl);
  }
  for (const filter of listOf(filters).filter(isEnabled).filter(fitsPattern)) {
    const dsl = compileFilter(filter, index, options);
    add(filter.meta?.negate ? 'must_not' : 'filter', options.compact ? compact(dsl, index) : dsl);
  }
  if (options.timeRange && indexPattern?.timeFieldName) {
    add('filter', timeQuery(indexPattern.timeFieldName, options.timeRange, options.timeZone));
  }
  return { bool: { ...bool, ...labelOf(options) } };
}
