import { ElasticsearchError, isOutage, isRefusal } from '../providers/elasticsearch/error.js';
import { isObject } from '../query/json.js';
import { RuleError } from './rule-error.js';
import type { Rule, RuleOptions } from './rule.js';
import { runRule } from './run-rule.js';
import { searcherFor } from './searcher.js';
import { validateRule } from './validate-rule.js';

function blamesQuery(error: unknown): error is Error {
  if (error instanceof ElasticsearchError) return isRefusal(error) && !isOutage(error);
  // The official clients throw errors with a `statusCode`.
  return isObject(error) && (error.statusCode ?? error.status) === 400;
}

/**
 * Resolves if a rule is fit to be saved: it is valid, the engine takes its queries, and a first run
 * succeeds. It rejects as `runRule` does, and with a `RuleError` for a query that the engine refuses.
 */
export async function checkRule(rule: Rule, options: RuleOptions): Promise<void> {
  validateRule(rule, options.policy);
  const searchers =
    rule.type === 'threshold'
      ? [searcherFor(rule, '', options)]
      : [
          searcherFor(rule.entities, 'entities.', options),
          searcherFor(rule.boundaries, 'boundaries.', options),
        ];
  for (const { search, property } of searchers) {
    // Without the window, since an engine does not read the query where the window is empty.
    await search([], { size: 0, track_total_hits: false }).catch((cause: unknown) => {
      throw blamesQuery(cause) ? new RuleError(property, cause.message, { cause }) : cause;
    });
  }
  await runRule(rule, { ...options, state: undefined });
}
