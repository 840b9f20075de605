import type { RuleResult } from '../result.js';
import type { RuleOptions, ThresholdRule } from '../rule.js';
import { searcherFor, windowOf } from '../searcher.js';
import { readState, STATE_VERSION, type ThresholdState } from '../state.js';
import { runGrouped } from './grouped.js';
import { runUngrouped } from './ungrouped.js';

/** Runs a threshold rule that is known to be valid. */
export async function runThreshold(rule: ThresholdRule, options: RuleOptions): Promise<RuleResult> {
  const { groupBy = [], indexPattern } = rule;
  const stored = readState<ThresholdState>(options.state, 'threshold');
  const { counted: before, firing: fired = [], ...kept } = stored ?? {};
  // The keys of other fields name no group of this rule.
  const isRegrouped = JSON.stringify(stored?.groupBy) !== JSON.stringify(groupBy);
  const searcher = searcherFor(rule, '', options);

  const { firing, counted, recovered, notes, ...found } = await (
    groupBy.length ? runGrouped : runUngrouped
  )({
    rule,
    searcher,
    timeField: indexPattern.timeFieldName as string,
    window: windowOf(rule.window, options),
    firing: isRegrouped ? [] : fired,
    counted: before,
  });

  const state: ThresholdState = {
    ...kept,
    version: STATE_VERSION,
    type: 'threshold',
    groupBy: [...groupBy],
    firing: firing.map((key) => [...key]),
    ...(counted && { counted }),
  };
  return {
    ...found,
    recovered: isRegrouped ? fired.map((key) => ({ key })) : recovered,
    notes: [...searcher.notes, ...notes],
    state,
  };
}
