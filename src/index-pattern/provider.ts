import type { Filter, TimeRange } from '../query/filter.js';
import type { Query } from '../query/query.js';
import type { Count, CountRequest } from './counting.js';
import type { Field, IndexPattern } from './index-pattern.js';

/** Asks a provider for the values of a field. */
export interface ValueRequest {
  /** For a text field with a keyword sub-field, this is the sub-field. */
  field: Field;
  /** What the user has typed of the value, without quotes or escapes. Match it in any case. */
  prefix: string;
  /** Whether values that have the prefix further in are wanted too, when few begin with it. */
  anywhere?: boolean;
  /** The most values to return. */
  limit: number;
  /** Queries that a document must match for its values to count. */
  clauses?: readonly Query[];
  /**
   * For a nested field, KQL queries that the same nested object must match. Their field names are
   * relative to the field's nested path.
   */
  nestedClauses?: readonly Query[];
  /** Filters that a document must match for its values to count. */
  filters?: readonly Filter[];
  /** The time range that a document must fall in for its values to count. */
  timeRange?: TimeRange;
}

/** A value of a field, and how many documents have it. */
export interface ValueSuggestion {
  value: string | number | boolean;
  count?: number;
  /** Whether only some of the data could be searched, so that values may be missing and counts too low. */
  partial?: boolean;
}

/** Supplies the fields and values that the bar suggests and checks against. */
export interface IndexPatternProvider {
  /**
   * Plain data that tells what this provider supplies. `<QueryBar>` keeps its fields and cached
   * values while the key is structurally equal, so the provider may be created inline.
   */
  key?: unknown;
  getIndexPattern(signal?: AbortSignal): Promise<IndexPattern>;
  /** Returns values, best first. Without it, only date math, `true` and `false` are suggested. */
  getValues?(request: ValueRequest, signal?: AbortSignal): Promise<ValueSuggestion[]>;
  /** Names the fields that hold data, which are suggested first. A sample of documents will do. */
  getFieldsWithData?(signal?: AbortSignal): Promise<string[]>;
  /** Counts searches for `diagnose`, with one request to the engine. Answers keep their order. */
  count?(request: CountRequest, signal?: AbortSignal): Promise<Count[]>;
}

/** A provider that can count. */
export type CountingProvider = IndexPatternProvider & Required<Pick<IndexPatternProvider, 'count'>>;

/** Whether a provider can count. */
export function canCount(provider: IndexPatternProvider | undefined): provider is CountingProvider {
  return typeof provider?.count === 'function';
}
