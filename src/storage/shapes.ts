import type { Filter, TimeRange } from '../query/filter.js';
import { isObject } from '../query/json.js';
import type { Query } from '../query/query.js';

/** Whether JSON from outside is a query in a language that this release knows. */
export function isQuery(data: unknown): data is Query {
  return (
    isObject(data) &&
    typeof data.query === 'string' &&
    (data.language === 'kuery' || data.language === 'lucene')
  );
}

/** Whether JSON from outside is a list of filters. */
export function isFilterList(data: unknown): data is Filter[] {
  return (
    Array.isArray(data) &&
    data.every(
      (filter) =>
        isObject(filter) &&
        (filter.meta === undefined || isObject(filter.meta)) &&
        isObject(filter.query ?? {}),
    )
  );
}

/** Whether JSON from outside is a time range. */
export function isTimeRange(data: unknown): data is TimeRange {
  return isObject(data) && typeof data.from === 'string' && typeof data.to === 'string';
}

/** JSON with sorted keys, which is the same for equal values. */
export function canonicalJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
