import type { RuleResult } from '../result.js';
import type { ThresholdRule } from '../rule.js';
import type { Searcher, Window } from '../searcher.js';
import type { ThresholdState } from '../state.js';

type Memory = Pick<ThresholdState, 'firing' | 'counted'>;

/** A run of a threshold rule, with what the last one remembered. */
export interface Run extends Memory {
  rule: ThresholdRule;
  searcher: Searcher;
  timeField: string;
  window: Window;
}

/** What a run found, with what the next one must remember. */
export type Outcome = Omit<RuleResult, 'state'> & Memory;
