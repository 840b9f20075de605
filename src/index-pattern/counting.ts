import type { Filter, TimeRange } from '../query/filter.js';
import type { Query } from '../query/query.js';
import type { Variables } from '../query/variables.js';

/** The most searches that `diagnose` puts in one request. */
export const MAX_SEARCHES = 200;

/** Asks a provider to count several searches at once. It is plain JSON. */
export interface CountRequest {
  searches: readonly CountedSearch[];
  /** Filters that apply to each search, unless it says otherwise. */
  filters?: readonly Filter[];
  /** The time range of each search, unless it says otherwise. */
  timeRange?: TimeRange;
  /** The query options that decide what the queries mean. They override the provider's own. */
  options?: {
    timeZone?: string;
    caseInsensitive?: boolean;
    defaultField?: string;
    queryStringOptions?: Readonly<Record<string, unknown>>;
    variables?: Variables;
  };
  /** After this many milliseconds, answer with what has been counted so far. */
  timeout?: number;
}

/** One search to count, and what else to find out about its hits. */
export interface CountedSearch {
  query: Query;
  /** The positions in the request's `filters` of those that do not apply to this search. */
  withoutFilters?: readonly number[];
  /** Replaces the request's time range. `null` stands for all time. */
  timeRange?: TimeRange | null;
  /**
   * Asks for values that the hits have in a field, or words if it is a text field. With `like`, for
   * those that differ from it by letter case or a typo, or contain it. Otherwise for frequent ones.
   */
  values?: { field: string; like?: string };
  /** Asks for the times of the hits that are nearest to the request's time range, on either side. */
  nearest?: boolean;
}

/** The answer to one search. */
export interface Count {
  /** How many documents match. It is 0 for a search that was refused. */
  hits: number;
  /** Whether only a part of the data was searched, so that there may be more hits. */
  lowerBound?: boolean;
  /** Whether the search could not be run. An engine refuses all the searches of a request at once. */
  refused?: boolean;
  /** The engine's words for a refusal. They help to find the clause at fault, and are never shown. */
  reason?: string;
  /** The answer to `values`, likeliest first. */
  values?: readonly string[];
  /** The answer to `nearest`: the ISO 8601 time of the last hit before the time range. */
  before?: string;
  /** The answer to `nearest`: the ISO 8601 time of the first hit after the time range. */
  after?: string;
}
