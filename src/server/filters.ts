import type { FieldGuard, SearchKind } from '../check/policy-fields.js';
import { guardOf } from '../check/policy-guard.js';
import { partsOf, relationOf, storedQuery } from '../dsl/filters/stored-query.js';
import type { Policy } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { Filter } from '../query/filter.js';
import { isObject, type JsonObject } from '../query/json.js';
import { isScalar } from './read.js';

/** A client's filters, sorted by whether a server may apply them. */
export interface CheckedFilters {
  /** Copies that hold only what was checked. Disabled filters are in neither list. */
  allowed: Filter[];
  /** Those that would search a forbidden field, or hold Query DSL that cannot be vouched for. */
  refused: unknown[];
}

/** The deepest nesting of combined filters, `bool` queries and coordinates. */
const MAX_DEPTH = 20;

type Test = (value: unknown) => boolean;

/** An object that has no keys but those named, each of which passes its test. */
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) &&
    Object.entries(value).every(([key, inner]) => Object.hasOwn(tests, key) && tests[key]?.(inner));

const scalarOr =
  (key: string): Test =>
  (value) =>
    isScalar(value) || shaped({ [key]: isScalar })(value);

const isEnd: Test = (value) => value === undefined || value === null || isScalar(value);

const isPlace = (value: unknown, depth = 0): boolean =>
  isScalar(value) ||
  (depth < MAX_DEPTH && Object.values(value ?? []).every((inner) => isPlace(inner, depth + 1)));

const RANGE = { gt: isEnd, gte: isEnd, lt: isEnd, lte: isEnd, format: isEnd, time_zone: isEnd };

/** The queries that have one field as a key, with what may stand under it. */
const ON_A_FIELD = new Map<string, [SearchKind, Test]>([
  ['match_phrase', ['value', scalarOr('query')]],
  ['match', ['value', scalarOr('query')]],
  ['term', ['value', scalarOr('value')]],
  // An object in place of the list would read the values from another index.
  ['terms', ['value', (values) => Array.isArray(values) && values.every(isScalar)]],
  ['range', ['other', shaped(RANGE)]],
  ['geo_bounding_box', ['other', isPlace]],
  ['geo_polygon', ['other', isPlace]],
  ['geo_distance', ['other', isPlace]],
  ['geo_shape', ['other', shaped({ shape: isPlace, relation: isScalar })]],
]);

/** Whether Query DSL is of a kind that reads only the fields it names, and those are allowed. */
function isVouched(dsl: unknown, guard: FieldGuard | undefined, depth: number): boolean {
  const [[kind, body] = [], ...otherKinds] = Object.entries(isObject(dsl) ? dsl : {});
  if (!kind || !isObject(body) || otherKinds.length || depth > MAX_DEPTH) return false;
  const allows = (name: unknown, search: SearchKind): boolean =>
    typeof name === 'string' && (guard?.allowsSearch(name, search) ?? true);
  const inner: Test = (clauses) =>
    [clauses].flat().every((clause) => isVouched(clause, guard, depth + 1));

  switch (kind) {
    case 'match_all':
    case 'match_none':
      return shaped({})(body);
    case 'exists':
      return shaped({ field: isScalar })(body) && allows(body.field, 'exists');
    case 'bool': {
      const lists = { must: inner, filter: inner, should: inner, must_not: inner };
      return shaped({ ...lists, minimum_should_match: isScalar })(body);
    }
    default: {
      const [search, isValid] = ON_A_FIELD.get(kind) ?? [];
      const [name, ...otherNames] = fieldKeysOf(kind, body);
      if (!search || name === undefined || otherNames.length) return false;
      return allows(name, search) && isValid?.(body[name]) === true;
    }
  }
}

function fieldKeysOf(kind: string, body: JsonObject): string[] {
  const isParameter = (key: string): boolean =>
    kind.startsWith('geo_') && /^(ignore_unmapped|distance)$/.test(key) && isScalar(body[key]);
  return Object.keys(body).filter((key) => !isParameter(key));
}

function queryOf(filter: Filter): JsonObject | undefined {
  try {
    return storedQuery(filter);
  } catch {
    return undefined;
  }
}

/** Whether a filter takes part. Saved searches may hold `null` in place of one. */
export const isEnabled = (filter: unknown): boolean =>
  filter !== null && filter !== undefined && !(filter as Filter).meta?.disabled;

/** A copy of an enabled filter with only what was checked, if all that it would search is allowed. */
export function vouchedFilter(
  given: unknown,
  guard: FieldGuard | undefined,
  depth = 0,
): Filter | undefined {
  if (!isObject(given) || depth > MAX_DEPTH) return undefined;
  const filter: Filter = given;
  const negate = Boolean(filter.meta?.negate);
  const parts = partsOf(filter)?.filter(isEnabled);
  if (parts) {
    // Leaving out one part would change what the others mean.
    const params = parts.map((part) => vouchedFilter(part, guard, depth + 1));
    if (params.includes(undefined)) return undefined;
    const relation = relationOf(filter).toUpperCase();
    return { meta: { type: 'combined', relation, params, negate } };
  }
  const query = queryOf(filter);
  if (!isVouched(query, guard, depth)) return undefined;
  // These only label the filter, and let `ignoreFilterIfFieldNotInIndex` pass over it.
  const { type, key } = filter.meta ?? {};
  const labels = Object.entries({ type, key }).filter(([, label]) => typeof label === 'string');
  return { meta: { ...Object.fromEntries(labels), negate }, query };
}

/**
 * Sorts the filters that a client sent by what they would search, whatever their `meta` says. Use
 * it before a server passes them to `buildEsQuery`, which applies any filter as it is.
 *
 * @param indexPattern The whole pattern, forbidden fields included, so that their aliases are known.
 *
 * @example
 * const { allowed, refused } = checkFilters(body.filters, indexPattern, policy);
 */
export function checkFilters(
  filters: unknown,
  indexPattern: IndexPattern | undefined,
  policy?: Policy,
): CheckedFilters {
  const guard = guardOf(policy, indexPattern);
  const checked: CheckedFilters = { allowed: [], refused: [] };
  for (const filter of [filters].flat().filter(isEnabled)) {
    const vouched = vouchedFilter(filter, guard);
    if (vouched) checked.allowed.push(vouched);
    else checked.refused.push(filter);
  }
  return checked;
}
