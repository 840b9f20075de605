import {
  createMatcher,
  type IndexPattern,
  type IndexPatternProvider,
  type Query,
  type QueryOptions,
} from 'kql-query-bar/core';

/** How many of the hits are listed. */
export const PAGE_SIZE = 50;

/** The number of documents that a query finds, and the first of them. */
export interface Hits {
  total: number;
  documents: readonly object[];
}

/** Data to search in the playground. */
export interface Source {
  /** Says where the hits come from, as in "12 hits in logs.json". */
  name: string;
  indexPattern: IndexPattern;
  provider: IndexPatternProvider;
  /** The fields to show beside the time. Default: the first ones of the hits. */
  columns?: readonly string[];
  /** What the visitor should know about how the data was read. */
  notes?: readonly string[];
  /** Queries to click, by what they show. */
  examples?: Readonly<Record<string, Query>>;
  search(query: Query, options: QueryOptions | undefined, signal: AbortSignal): Promise<Hits>;
}

/** Searches documents in the browser. */
export function searchIn(
  documents: readonly object[],
  indexPattern: IndexPattern,
): Source['search'] {
  return async (query, options) => {
    const found = documents.filter(createMatcher(query, indexPattern, options));
    return { total: found.length, documents: found.slice(0, PAGE_SIZE) };
  };
}
