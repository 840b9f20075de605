import { checkDepth, relationOf, storedQuery } from '../dsl/filters/stored-query.js';
import type { Filter } from '../query/filter.js';
import { isObject, objectEntries, type JsonObject } from '../query/json.js';
import { isTooDeep } from '../query/json-depth.js';
import { canonicalJson, isFilterList } from '../storage/shapes.js';

/** What a filter tests, before its own `negate` is applied. Values are given as text. */
export type FilterDescription =
  | { type: 'values'; field: string; values: readonly string[] }
  | { type: 'range'; field: string; ends: readonly { operator: string; value: string }[] }
  | { type: 'exists' | 'area'; field: string }
  | { type: 'combined'; relation: 'and' | 'or'; filters: readonly Filter[] }
  | { type: 'custom'; json: string };

const OPERATORS = { gt: '>', gte: '≥', lt: '<', lte: '≤' };

/** The Query DSL of a filter, if it has any. */
export function queryOf(filter: Filter): JsonObject | undefined {
  try {
    return storedQuery(filter);
  } catch {
    return undefined;
  }
}

/** The field and value of a `match_phrase` that has no options to change its meaning. */
function phraseOf(dsl: unknown): { field: string; value: string } | undefined {
  const test = isObject(dsl) && dsl.match_phrase;
  const [field, given] = (isObject(test) && Object.entries(test)[0]) || [];
  const value = isObject(given) && Object.keys(given).length === 1 ? given.query : given;
  if (field === undefined || value === undefined || typeof value === 'object') return undefined;
  return { field, value: String(value) };
}

function describeValues(dsl: JsonObject): FilterDescription | undefined {
  const { should, minimum_should_match: least = 1, ...others } = isObject(dsl.bool) ? dsl.bool : {};
  const isList = Array.isArray(should) && least === 1 && !Object.keys(others).length;
  const phrases = (isList ? should : [dsl]).map(phraseOf);
  const field = phrases[0]?.field;
  const values = phrases.flatMap((phrase) =>
    phrase && phrase.field === field ? phrase.value : [],
  );
  return field !== undefined && values.length === phrases.length
    ? { type: 'values', field, values }
    : undefined;
}

function describeRange(dsl: JsonObject): FilterDescription | undefined {
  const [field, range] = objectEntries(dsl.range)[0] ?? [];
  const ends = Object.entries(OPERATORS).flatMap(([key, operator]) => {
    const value = range?.[key];
    return value === undefined || typeof value === 'object'
      ? []
      : { operator, value: String(value) };
  });
  return field !== undefined && ends.length ? { type: 'range', field, ends } : undefined;
}

/** Scripted fields are tested by a script, and only `meta` says what it looks for. */
export function readableQueryOf(filter: Filter): JsonObject {
  const dsl = queryOf(filter);
  return (dsl?.script ? queryOf({ meta: filter.meta }) : undefined) ?? dsl ?? {};
}

/** Says what a filter tests, from its Query DSL in any shape that Kibana has stored. */
export function describeFilter(filter: Filter): FilterDescription {
  checkDepth(filter);
  return describeChecked(filter);
}

/** Checking the depth walks the whole filter, so it is not done again for each of its parts. */
function describeChecked(filter: Filter): FilterDescription {
  const { type, params }: JsonObject = { ...filter.meta };
  if (type === 'combined' && isFilterList(params)) {
    return { type, relation: relationOf(filter), filters: params };
  }
  const dsl = readableQueryOf(filter);
  if (isObject(dsl.exists) && typeof dsl.exists.field === 'string') {
    return { type: 'exists', field: dsl.exists.field };
  }
  const [area] = objectEntries(dsl.geo_bounding_box ?? dsl.geo_polygon);
  if (area) return { type: 'area', field: area[0] };
  return describeValues(dsl) ?? describeRange(dsl) ?? { type: 'custom', json: JSON.stringify(dsl) };
}

function canApply(filter: Filter): boolean {
  const description = describeChecked(filter);
  if (description.type === 'combined') return description.filters.every(canApply);
  return filter.meta?.disabled === true || queryOf(filter) !== undefined;
}

/** Whether a filter from outside can be applied and written back. */
export function isUsableFilter(filter: Filter): boolean {
  return !isTooDeep(filter) && canApply(filter);
}

/** Text that is the same for filters that make the same test, negated or not. */
export function filterIdentity(filter: Filter): string {
  const description = describeFilter(filter);
  if (description.type === 'values') {
    return JSON.stringify([description.field, [...new Set(description.values)].sort()]);
  }
  if (description.type === 'combined') return canonicalJson(description);
  const { negate, disabled, ...meta } = filter.meta ?? {};
  return canonicalJson(queryOf(filter) ?? { meta });
}
