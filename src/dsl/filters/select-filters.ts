import { fieldIndex } from '../../index-pattern/field-index.js';
import { isMetadata, mayBeUnlisted } from '../../index-pattern/field-kinds.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { Filter } from '../../query/filter.js';
import { isObject } from '../../query/json.js';
import { checkDepth, labelOfFilter, partsOf, storedQuery } from './stored-query.js';

/** These kinds of filter keep the name of a field in `meta.key`. The others keep a label there. */
const ON_A_FIELD =
  /^(phrases?|range|range_from_value|exists|geo_bounding_box|geo_polygon|spatial_filter)$/;

function fitsPattern({ meta }: Filter, indexPattern: IndexPattern): boolean {
  const { type, key } = meta ?? {};
  if (typeof key !== 'string' || !(type ? ON_A_FIELD.test(type) : key && key !== 'query'))
    return true;
  return !!fieldIndex(indexPattern).get(key) || isMetadata(key) || mayBeUnlisted(key, indexPattern);
}

function selected(filter: Filter | null | undefined, indexPattern?: IndexPattern): Filter[] {
  // Saved searches may hold `null` in place of a filter.
  if (!filter || filter.meta?.disabled) return [];
  const parts = partsOf(filter);
  if (!parts) return !indexPattern || fitsPattern(filter, indexPattern) ? [filter] : [];
  const params = parts.flatMap((part) => selected(part, indexPattern));
  return params.length ? [{ ...filter, meta: { ...filter.meta, params } }] : [];
}

/**
 * Leaves out the filters, and the parts of combined ones, that are disabled. Given a pattern, it
 * also leaves out those on fields that it lacks.
 */
export function activeFilters(filters: readonly Filter[], indexPattern?: IndexPattern): Filter[] {
  return filters.flatMap((filter) => {
    if (!filter?.meta?.disabled) checkDepth(filter);
    return selected(filter, indexPattern);
  });
}

function hasNoClause(filter: Filter): boolean {
  const { bool } = storedQuery(filter);
  const clauses = [bool?.must, bool?.filter, bool?.should, bool?.must_not];
  return bool !== undefined && !clauses.flat().some(Boolean);
}

function checkWhole(filter: Filter): void {
  if (!isObject(filter)) throw new TypeError(`A required filter must be an object, not ${filter}.`);
  const parts = partsOf(filter);
  // An empty list of tenants must not come to mean all of them.
  if (parts ? !parts.length : hasNoClause(filter)) {
    throw new TypeError(
      `${labelOfFilter(filter)} is required, but is empty and would test nothing.`,
    );
  }
  // Applying such a part may widen the filter, and so may leaving it out.
  if (parts?.some((part) => part?.meta?.disabled)) {
    throw new TypeError(`${labelOfFilter(filter)} is required, so no part of it can be disabled.`);
  }
  parts?.forEach(checkWhole);
}

/**
 * Checks that each required filter can be applied whole.
 *
 * @throws {TypeError} for one that cannot.
 */
export function checkRequired(filters: readonly Filter[]): void {
  for (const filter of filters) {
    checkDepth(filter);
    checkWhole(filter);
  }
}
