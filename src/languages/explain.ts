import { kqlExplainers } from '../kql/errors/explainers.js';
import { luceneExplainers } from '../lucene/errors/explainers.js';
import type { ErrorFinding } from '../messages/finding.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Language, Query } from '../query/query.js';
import type { BrokenRule, Explainer } from '../syntax/broken-rule.js';

const explainers: Record<Language, Partial<Record<string, Explainer>>> = {
  kuery: kqlExplainers,
  lucene: luceneExplainers,
};

/** Gives one error for each mistake, however many rules it broke, with its fixes. */
export function explain(brokenRules: BrokenRule[], query: Query): ErrorFinding[] {
  brokenRules.sort((a, b) => a.at - b.at);
  const errors: ErrorFinding[] = [];
  let covered = -1;
  for (const { kind, node, at } of brokenRules) {
    // A bracket that stands in a value with an error is quoted along with it.
    const isText =
      kind === 'unclosed-bracket' &&
      errors.some(
        ({ key, from, to }) => key === 'special-character' && from <= node.from && node.from < to,
      );
    if (at < covered || isText) continue;
    const error = explainers[query.language][kind]?.(node, query.query);
    if (!error) continue;
    covered = Math.max(error.covers ?? error.to, at + 1);
    if (errors.push(error, ...(error.others ?? [])) >= MAX_DIAGNOSTICS) break;
  }
  return errors.slice(0, MAX_DIAGNOSTICS).sort((a, b) => a.from - b.from);
}
