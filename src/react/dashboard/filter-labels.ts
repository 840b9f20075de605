/** The texts of `FilterPills`. In the functions, `filter` is the text of a pill. */
export interface FilterPillsLabels {
  /** The name of the group. */
  filters: string;
  /** Goes before a negated filter. */
  not: string;
  /** Joins the ends of a range, and combined filters. */
  and: string;
  /** Joins values, and combined filters. */
  or: string;
  /** Follows the field of an `exists` filter. */
  exists: string;
  /** Follows the field of a geo filter. */
  inArea: string;
  /** Stands for the rest of a long list of values. */
  more(count: number): string;
  negate(filter: string): string;
  disable(filter: string): string;
  remove(filter: string): string;
  removeAll: string;
  /** Announced when the number of filters changes. */
  count(count: number): string;
}

/** The English texts of `FilterPills`. */
export const filterPillsLabels: FilterPillsLabels = {
  filters: 'Filters',
  not: 'NOT',
  and: 'and',
  or: 'or',
  exists: 'exists',
  inArea: 'in an area',
  more: (count) => `${count} more`,
  negate: (filter) => `Negate ${filter}`,
  disable: (filter) => `Disable ${filter}`,
  remove: (filter) => `Remove ${filter}`,
  removeAll: 'Remove all',
  count: (count) => (count === 1 ? '1 filter' : `${count || 'No'} filters`),
};
