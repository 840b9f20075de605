import type { Filter, FilterMeta } from '../../query/filter.js';
import type { QueryDsl } from '../query-dsl.js';
import { existsFilter, phraseFilter, phrasesFilter, type FilterValue } from './builders.js';
import { isObject, objectEntries, type JsonObject } from '../../query/json.js';
import { isTooDeep, MAX_JSON_DEPTH } from '../../query/json-depth.js';

/** What counts as Query DSL at the top level of a filter. Under `query`, any kind does. */
const KINDS_OF_QUERY =
  /^(bool|boosting|combined_fields|common|constant_score|dis_max|exists|function_score|fuzzy|geo_\w+|has_(child|parent)|ids|intervals|knn|kql|(multi_)?match(_\w+)?|missing|more_like_this|nested|parent_id|percolate|pinned|prefix|(simple_)?query_string|range|rank_feature|regexp|script(_score)?|(xy_)?shape|span_\w+|terms?(_set)?|wildcard|wrapper)$/;

const isFilled = (value: unknown): value is JsonObject =>
  isObject(value) && Object.keys(value).length > 0;

/** The query that `meta` describes, for a filter that was stored without one. */
function described({ type, key, params }: FilterMeta): JsonObject | undefined {
  if (key === undefined) return undefined;
  if (type === 'exists') return existsFilter(key).query;
  if (type === 'phrases' && Array.isArray(params)) return phrasesFilter(key, params).query;
  if (!isFilled(params)) return undefined;
  if (type === 'phrase') return phraseFilter(key, params.query as FilterValue).query;
  const isKeyedByField = type === 'range' || type === 'geo_bounding_box' || type === 'geo_polygon';
  return isKeyedByField ? { [type]: { [key]: params } } : undefined;
}

/** Rewrites the two forms that old filters hold and that today's engines refuse. */
function modernised(query: JsonObject): JsonObject {
  if (isObject(query.missing)) {
    return { bool: { must_not: { exists: { field: query.missing.field } } } };
  }
  const [name, { type, ...test } = {}] = objectEntries(query.match)[0] ?? [];
  return name !== undefined && type === 'phrase' ? { match_phrase: { [name]: test } } : query;
}

/** How a message names a filter. */
export function labelOfFilter({ meta }: Filter): string {
  const name = meta?.alias ?? meta?.key;
  return name ? `The filter "${name}"` : 'A filter';
}

/**
 * Checks that a filter can be walked without overflowing the stack.
 *
 * @throws {TypeError} if it cannot.
 */
export function checkDepth(filter: Filter): void {
  if (!isTooDeep(filter)) return;
  throw new TypeError(
    `${labelOfFilter(filter)} is nested too deeply. The limit is ${MAX_JSON_DEPTH} levels of JSON.`,
  );
}

/** The filters in a combined filter. Other filters have none. */
export function partsOf({ meta }: Filter): Filter[] | undefined {
  if (meta?.type !== 'combined') return undefined;
  return Array.isArray(meta.params) ? meta.params : [];
}

/** How a combined filter joins its parts. As in Kibana, one that does not say takes any of them. */
export function relationOf({ meta }: Filter): 'and' | 'or' {
  const relation = meta?.relation ?? 'OR';
  return typeof relation === 'string' && relation.toUpperCase() === 'OR' ? 'or' : 'and';
}

/**
 * Finds a filter's Query DSL, wherever the version that stored it put it.
 *
 * @throws {TypeError} if it has none, or has a shape that is not known.
 */
export function storedQuery(filter: Filter): QueryDsl {
  if (!isObject(filter)) throw new TypeError(`A filter must be an object, not ${typeof filter}.`);
  const { meta, query, ...rest } = filter;
  // Keys such as `$state` hold the state of an application.
  const topLevel = Object.fromEntries(Object.entries(rest).filter(([key]) => key[0] !== '$'));
  // A filter that was edited as JSON may hold a whole search body.
  const found = [query?.query, query, topLevel].find(isFilled) ?? described(meta ?? {});
  if (!found)
    throw new TypeError(`${labelOfFilter(filter)} has no query. Give it one, or disable it.`);
  const keys = Object.keys(found).filter((key) => found[key] !== undefined);
  const [kind = ''] = keys;
  const isQuery = keys.length === 1 && isObject(found[kind]);
  if (isQuery && (found !== topLevel || KINDS_OF_QUERY.test(kind))) {
    return modernised(found) as QueryDsl;
  }
  throw new TypeError(
    `${labelOfFilter(filter)} has an unknown shape, with the keys ${keys.join(', ')}. ` +
      'Write { meta, query }, where "query" holds one query of Query DSL.',
  );
}
