import type { QueryOptions } from '../dsl/options.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { Filter } from '../query/filter.js';
import type { Query } from '../query/query.js';
import type { RuleState } from './state.js';

/** Picks documents from the indices that a pattern's title names. */
export interface RuleQuery {
  indexPattern: IndexPattern;
  query: Query;
  /** Filters that the documents must match as well. */
  filters?: readonly Filter[];
}

/** Fires while a number that is worked out from recent documents passes a threshold. */
export interface ThresholdRule extends RuleQuery {
  type: 'threshold';
  /** How far back to look: a whole number and `s`, `m`, `h`, `d` or `w`, such as `5m`. */
  window: string;
  /** What to work out. Default: the count. The others need a number `field`. */
  aggregate?: { op: 'count' | 'avg' | 'sum' | 'min' | 'max'; field?: string };
  /** Up to four fields. Each combination of their values is a group, with an alert of its own. */
  groupBy?: readonly string[];
  /** How many groups may fire: those with the highest values, or for `min` the lowest. Default 10. */
  groups?: number;
  /** `between` includes both ends. */
  comparator: '>' | '>=' | '<' | '<=' | 'between';
  /** One number, or for `between` the lower and the upper end. */
  threshold: readonly number[];
  /** How many of its newest documents an alert carries. Default 10. */
  size?: number;
  /** Leaves out the documents that earlier runs matched. It cannot go with `groupBy`. */
  excludePrevious?: boolean;
}

/** Fires when something that reports its place enters or leaves an area. */
export interface ContainmentRule {
  type: 'containment';
  /** `crossed` is either of the other two. */
  crossing: 'entered' | 'exited' | 'crossed';
  /** How far back to look for each entity's latest point, such as `5m`. */
  window: string;
  /** Documents that each hold an entity's id and one point. */
  entities: RuleQuery & { idField: string; geoField: string };
  /** Documents that each hold an area as GeoJSON or WKT. Without `nameField`, `_id` is its name. */
  boundaries: RuleQuery & { geoField: string; nameField?: string };
}

/** An alert rule. It is plain JSON. */
export type Rule = ThresholdRule | ContainmentRule;

/** The options of `runRule` and `checkRule`. The query options apply to each query of the rule. */
export interface RuleOptions extends QueryOptions {
  /** Posts `body` to the `_search` of `index`, a pattern's title, and resolves to the reply's JSON. */
  search(index: string, body: Record<string, unknown>, signal?: AbortSignal): Promise<unknown>;
  /** The end of the window. Default: the present. */
  now?: Date | number | string;
  /** What the last run that succeeded returned. Leave it out for the first run. */
  state?: RuleState | null;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /**
   * Filters that go with every search, such as a tenant's. A function gives those of each pattern,
   * for entities and boundaries that need different ones.
   */
  requiredFilters?: readonly Filter[] | ((indexPattern: IndexPattern) => readonly Filter[]);
}
