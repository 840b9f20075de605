import { runContainment } from './containment/containment.js';
import type { RuleResult } from './result.js';
import type { Rule, RuleOptions } from './rule.js';
import { runThreshold } from './threshold/threshold.js';
import { validateRule } from './validate-rule.js';

/**
 * Evaluates an alert rule once, through the host's `search`. The host schedules the runs, stores
 * each `state` for the next, and sends the notifications.
 *
 * It rejects with a `RuleError` for an invalid rule or state, with an `ElasticsearchError` for a
 * reply that is partial, timed out or an error, and with whatever `search` rejects with. The state
 * that was passed is never changed, so the next run goes on from it.
 *
 * @example
 * ```ts
 * const { alerts, recovered, state } = await runRule(
 *   {
 *     type: 'threshold',
 *     indexPattern,
 *     query: { query: 'response >= 500', language: 'kuery' },
 *     window: '5m',
 *     groupBy: ['host'],
 *     comparator: '>',
 *     threshold: [10],
 *   },
 *   { search: (index, body, signal) => client.search({ index, ...body }, { signal }), state: last },
 * );
 * ```
 */
export async function runRule(rule: Rule, options: RuleOptions): Promise<RuleResult> {
  validateRule(rule, options.policy);
  return rule.type === 'threshold' ? runThreshold(rule, options) : runContainment(rule, options);
}
