import type { Filter, FilterMeta } from '../../query/filter.js';
import type { QueryDsl } from '../query-dsl.js';
import { existsFilter, phraseFilter, phrasesFilter, type FilterValue } from './builders.js';
import { isObject, objectEntries, type JsonObject } from '../../query/json.js';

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

/**
 * Finds a filter's Query DSL, wherever the version that stored it put it.
 *
 * @throws {TypeError} if it has none.
 */
export function storedQuery(filter: Filter): QueryDsl {
  const { meta, $state, query, ...topLevel } = filter;
  // A filter that was edited as JSON may hold a whole search body.
  const found = [query?.query, query, topLevel].find(isFilled) ?? described(meta ?? {});
  if (found) return modernised(found) as QueryDsl;
  const name = meta?.alias ?? meta?.key;
  throw new TypeError(
    `${name ? `The filter "${name}"` : 'A filter'} has no query. Give it one, or disable it.`,
  );
}
