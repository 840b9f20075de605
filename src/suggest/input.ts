import type { Tree } from '@lezer/common';
import type { QueryOptions } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { Filter, TimeRange } from '../query/filter.js';
import type { Query } from '../query/query.js';
import type { CursorContext } from '../syntax/cursor.js';
import type { Writer } from '../syntax/writer.js';

/** Options of `suggest`. */
export interface SuggestOptions extends QueryOptions {
  /** The most fields, and the most values, to suggest. Default 100 fields and 20 values. */
  limit?: number;
  /** Whether values are narrowed by the and-ed clauses, `filters` and `timeRange`. Default true. */
  narrow?: boolean;
  /** Whether values are matched further in, when few begin with what was typed. Default true. */
  matchAnywhere?: boolean;
  /** The names of the fields that hold data, which come first. Default: the provider's. */
  fieldsWithData?: ReadonlySet<string>;
  /** Filters that narrow the suggested values. */
  filters?: readonly Filter[];
  /** A time range that narrows the suggested values. */
  timeRange?: TimeRange;
  /** Passed on to the provider. */
  signal?: AbortSignal;
  /** Called when the provider fails. What can be suggested without it is still returned. */
  onError?: (error: unknown) => void;
}

/** What an editor knows about how the cursor came to be where it is. */
export interface Editing {
  /** The whole syntax tree, which spares a parse. */
  tree?: Tree;
  /** Where the current run of typing began. Without typing, the cursor was only put there. */
  typedFrom?: number;
}

/** All that suggestions are made from. */
export interface SuggestInput {
  query: Query;
  /** The cursor. */
  offset: number;
  context: CursorContext;
  writer: Writer;
  indexPattern: IndexPattern | undefined;
  options: SuggestOptions;
}
