import { kqlExplainers } from '../kql/errors/explainers.js';
import { luceneExplainers } from '../lucene/errors/explainers.js';
import type { ErrorFinding } from '../messages/finding.js';
import { MAX_DIAGNOSTICS, type Limits } from '../query/limits.js';
import type { Language, Query } from '../query/query.js';
import type { Explainer } from '../syntax/defects.js';
import { INVISIBLE, invisibleAt, withoutInvisible } from '../syntax/invisible.js';
import { read, type Explain } from './read.js';

const explainers: Record<Language, Partial<Record<string, Explainer>>> = {
  kuery: kqlExplainers,
  lucene: luceneExplainers,
};

/** The real error of a text that only an invisible character keeps from parsing. */
function invisibleCause(
  { query: text, language }: Query,
  limits: Limits,
): ErrorFinding | undefined {
  const from = text.search(INVISIBLE);
  if (
    from < 0 ||
    Array.isArray(read({ query: withoutInvisible(text), language }, limits, () => []))
  )
    return undefined;
  const error = invisibleAt(text, from, { from: 0, to: text.length });
  // The character has no width, so its neighbours are underlined with it.
  return { ...error, from: Math.max(from - 1, 0), to: Math.min(from + 2, text.length) };
}

/** Gives one error for each mistake, however many defects it caused, with its fixes. */
export const explain: Explain = (defects, query, limits) => {
  const invisible = invisibleCause(query, limits);
  if (invisible) return [invisible];
  const errors: ErrorFinding[] = [];
  let covered = -1;
  for (const { kind, node, at } of defects) {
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
};
