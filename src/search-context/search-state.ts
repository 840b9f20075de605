import type { Filter, TimeRange } from '../query/filter.js';
import type { Query } from '../query/query.js';
import type { Variables } from '../query/variables.js';

/** What the panels of a dashboard search for, and how often. */
export interface SearchState {
  /** The submitted query. Default: empty KQL. */
  query: Query;
  /** Default: none. */
  filters: readonly Filter[];
  /** Default: the last 15 minutes. */
  timeRange: TimeRange;
  /** The title of the index pattern, on a page that offers several. */
  indexPattern?: string;
  /** The values of the query's `$name`s. They belong to the host: no URL or reset changes them. */
  variables?: Variables;
  /** The milliseconds from the end of one refresh to the start of the next. Default 0: never. */
  refreshInterval: number;
}

/** The state of a context that was given none. */
export const DEFAULT_STATE: SearchState = {
  query: { query: '', language: 'kuery' },
  filters: [],
  timeRange: { from: 'now-15m', to: 'now' },
  refreshInterval: 0,
};

/** A state with changes. Other keys and `undefined` are ignored, so a saved query will do. */
export function withChanges(state: SearchState, changes: Partial<SearchState>): SearchState {
  const variables = changes.variables ?? state.variables;
  return {
    // A new object tells the bar to show this query, even if it equals the last one.
    query: changes.query ? { ...changes.query } : state.query,
    filters: changes.filters ?? state.filters,
    timeRange: changes.timeRange ?? state.timeRange,
    indexPattern: changes.indexPattern ?? state.indexPattern,
    refreshInterval: changes.refreshInterval ?? state.refreshInterval,
    ...(variables && { variables }),
  };
}

/** Whether two states have the same variables. */
export function hasSameVariables(a: Partial<SearchState>, b: Partial<SearchState>): boolean {
  return JSON.stringify(a.variables ?? {}) === JSON.stringify(b.variables ?? {});
}

/** Whether two states find the same documents, given the same variables. */
export function isSameSearch(a: SearchState, b: SearchState): boolean {
  const searchOf = ({ query, filters, timeRange, indexPattern }: SearchState): string =>
    JSON.stringify([
      query.query,
      query.language,
      filters,
      timeRange.from,
      timeRange.to,
      indexPattern,
    ]);
  return searchOf(a) === searchOf(b);
}
