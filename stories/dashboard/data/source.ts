import {
  buildEsQuery,
  resolveTimeRange,
  type IndexPattern,
  type IndexPatternProvider,
  type Language,
  type QueryDsl,
  type SearchRequest,
  type TimeRange,
} from 'kql-query-bar';
import type { Engine } from './engine.js';

/** An index pattern, where to search it, and what the dashboard shows of it. */
export interface Source {
  pattern: IndexPattern & { timeFieldName: string };
  /** Gives the bar its fields and values. */
  provider: IndexPatternProvider;
  engine: Engine;
  /** The fields of the document table. */
  columns: readonly string[];
  /** The fields that get a panel of top values. */
  facets: readonly string[];
  /** Queries to try when nothing is found. */
  examples: Record<Language, readonly string[]>;
}

/** The reader's time zone, for the bar and the panels alike. */
export const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

/** The time range between two instants. */
export function between(from: number, to: number): TimeRange {
  return { from: new Date(from).toISOString(), to: new Date(to).toISOString() };
}

/** The ends of a request's time range. All panels share its `now`, so their counts agree. */
export function boundsOf({ timeRange, now }: SearchRequest): { from: number; to: number } {
  return resolveTimeRange(timeRange, { now, timeZone });
}

/** The Query DSL for the dashboard's query, filters and time range. */
export function queryOf({ pattern }: Source, request: SearchRequest): QueryDsl {
  const { from, to } = boundsOf(request);
  const options = { timeRange: between(from, to), timeZone };
  return buildEsQuery(pattern, request.query, request.filters, options);
}
