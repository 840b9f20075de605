import { existsFilter, phraseFilter, type FilterValue } from '../dsl/filters/builders.js';
import type { Filter, FilterMeta } from '../query/filter.js';
import { filterIdentity } from './describe-filter.js';

/** What a document holds in a field. No value, `null` and an empty list all mean "absent". */
export type ClickedValue = FilterValue | readonly (FilterValue | null)[] | null | undefined;

/** A copy of a filter with some of its `meta` changed. */
export function withMeta(filter: Filter, meta: FilterMeta): Filter {
  return { ...filter, meta: { ...filter.meta, ...meta } };
}

/**
 * Adds filters without duplicates. A filter that makes the same test already keeps its place and
 * its alias, and takes on the new one's `negate` and `disabled`.
 */
export function addFilters(filters: readonly Filter[], added: readonly Filter[]): Filter[] {
  const states = new Map(added.map((filter) => [filterIdentity(filter), filter]));
  const placed = new Set<string>();
  return [...filters, ...added].flatMap<Filter>((filter) => {
    const identity = filterIdentity(filter);
    const wanted = states.get(identity);
    if (!wanted) return filter;
    if (placed.has(identity)) return [];
    placed.add(identity);
    const { negate = false, disabled = false } = wanted.meta ?? {};
    return withMeta(filter, { negate, disabled });
  });
}

function filtersOn(field: string, value: ClickedValue, negate: boolean): Filter[] {
  const values = [value].flat().filter((each) => each !== null && each !== undefined);
  if (!values.length) return [existsFilter(field, { negate: !negate })];
  return values.map((each) => phraseFilter(field, each, { negate }));
}

/**
 * The filters, narrowed to documents that have a value, or every value of a list.
 *
 * @example
 * setFilters(filterFor(filters, 'response', 404));
 */
export function filterFor(
  filters: readonly Filter[],
  field: string,
  value: ClickedValue,
): Filter[] {
  return addFilters(filters, filtersOn(field, value, false));
}

/** The filters, narrowed to documents that lack a value, or every value of a list. */
export function filterOut(
  filters: readonly Filter[],
  field: string,
  value: ClickedValue,
): Filter[] {
  return addFilters(filters, filtersOn(field, value, true));
}
