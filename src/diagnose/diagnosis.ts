import type { EsQueryOptions } from '../dsl/filters/build-es-query.js';
import type { Change } from '../query/change.js';
import type { Filter, TimeRange } from '../query/filter.js';
import type { Span } from '../query/query.js';

/** Options of `diagnose`: those of `buildEsQuery`, and the rest of the search. */
export interface DiagnoseOptions extends EsQueryOptions {
  /** The filters of the search. A repair may remove one, but never one of `requiredFilters`. */
  filters?: readonly Filter[];
  /** Stops the diagnosis, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** How long the whole diagnosis may take, in milliseconds. Default 10,000. */
  timeout?: number;
  /** The locale in which counts are written. Default `en`. */
  locale?: string;
  /** What `now` stands for in the time range, if the provider was given one. Default: the present. */
  now?: Date | number | string;
}

/** What a search finds, and why it does not find more. */
export interface Diagnosis {
  /** The hits of the whole search. */
  hits: number;
  /** The clauses that the outermost `and` or `or` joins, in the order of the text. */
  clauses: ClauseHits[];
  /** Likeliest first. */
  causes: Cause[];
  /** Whether only a part of the data was searched, so that `hits` and the clauses may have more. */
  lowerBound?: boolean;
  /** Whether a limit, the time-out or a failed request kept some clauses or causes out. */
  incomplete?: boolean;
}

/** The counts of one clause, within the filters and the time range. */
export interface ClauseHits extends Span {
  /** The hits of the clause alone. */
  hits: number;
  /** The hits of the search without the clause. */
  hitsWithout: number;
  /** Whether the search fails on this clause. The other counts then leave the failing part out. */
  refused?: boolean;
}

/** A reason for missing hits. The span is empty when the reason is a filter or the time range. */
export interface Cause extends Span {
  /** A stable, kebab-case name for the kind of cause. */
  code: string;
  message: string;
  /** Best first. Those that keep the clause come before those that drop it. */
  repairs: Repair[];
}

/** A change to the search that has been counted, and finds something. */
export interface Repair {
  /** Says what it does and what it finds, as in "Change to GET (1,874 hits)". */
  label: string;
  /** The hits of the whole search after the repair. */
  hits: number;
  /** Whether only a part of the data was searched, so that there may be more hits. */
  lowerBound?: boolean;
  /** The changes to the query's text. */
  changes: Change[];
  /** The whole new list of filters, if the repair changes them. */
  filters?: Filter[];
  /** The new time range, if the repair changes it. */
  timeRange?: TimeRange;
}
