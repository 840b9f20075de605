import type { Filter, FilterMeta } from '../../query/filter.js';

/** A value that a filter compares a field with. */
export type FilterValue = string | number | boolean;

/** How a new filter is shown and applied. */
export type FilterOptions = Pick<FilterMeta, 'negate' | 'disabled' | 'alias'>;

/** The ends of a range. For dates, `format` and `time_zone` say how to read them. */
export interface RangeParams {
  gt?: string | number;
  gte?: string | number;
  lt?: string | number;
  lte?: string | number;
  format?: string;
  time_zone?: string;
}

/** A place on Earth, in degrees. */
export interface GeoPoint {
  lat: number;
  lon: number;
}

function filter(meta: FilterMeta, query: Filter['query'], options: FilterOptions = {}): Filter {
  const { negate = false, disabled = false, alias = null } = options;
  return { meta: { ...meta, negate, disabled, alias }, query };
}

/**
 * A filter for documents where a field has a value.
 *
 * @example
 * phraseFilter('response', 200, { negate: true });
 */
export function phraseFilter(field: string, value: FilterValue, options?: FilterOptions): Filter {
  const meta = { type: 'phrase', key: field, params: { query: value } };
  return filter(meta, { match_phrase: { [field]: value } }, options);
}

/**
 * A filter for documents where a field has one of the values. An empty list matches nothing.
 *
 * @example
 * phrasesFilter('geo.src', ['DE', 'FR']);
 */
export function phrasesFilter(
  field: string,
  values: readonly FilterValue[],
  options?: FilterOptions,
): Filter {
  const should = values.map((value) => ({ match_phrase: { [field]: value } }));
  // The engine would read a `bool` without clauses as `match_all`.
  const query = should.length ? { bool: { should, minimum_should_match: 1 } } : { match_none: {} };
  return filter({ type: 'phrases', key: field, params: [...values] }, query, options);
}

/**
 * A filter for documents where a field is in a range.
 *
 * @example
 * rangeFilter('bytes', { gte: 1000, lt: 5000 }, { alias: 'Medium' });
 */
export function rangeFilter(field: string, range: RangeParams, options?: FilterOptions): Filter {
  const meta = { type: 'range', key: field, params: { ...range } };
  return filter(meta, { range: { [field]: { ...range } } }, options);
}

/** A filter for documents that have a field. */
export function existsFilter(field: string, options?: FilterOptions): Filter {
  return filter({ type: 'exists', key: field }, { exists: { field } }, options);
}

/** A filter for documents with a point inside a rectangle. */
export function geoBoundingBoxFilter(
  field: string,
  { topLeft, bottomRight }: { topLeft: GeoPoint; bottomRight: GeoPoint },
  options?: FilterOptions,
): Filter {
  const params = { top_left: topLeft, bottom_right: bottomRight };
  const query = { geo_bounding_box: { [field]: params, ignore_unmapped: true } };
  return filter({ type: 'geo_bounding_box', key: field, params }, query, options);
}

/**
 * A filter for documents with a point inside a polygon.
 *
 * @throws {RangeError} for fewer than three points.
 */
export function geoPolygonFilter(
  field: string,
  points: readonly GeoPoint[],
  options?: FilterOptions,
): Filter {
  if (points.length < 3) {
    throw new RangeError(`A polygon needs at least 3 points, and this one has ${points.length}.`);
  }
  const params = { points: [...points] };
  const query = { geo_polygon: { [field]: params, ignore_unmapped: true } };
  return filter({ type: 'geo_polygon', key: field, params }, query, options);
}
