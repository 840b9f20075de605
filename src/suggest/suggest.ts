import type { IndexPatternProvider } from '../index-pattern/provider.js';
import type { Query } from '../query/query.js';
import { planSuggestions } from './plan.js';
import type { SuggestOptions } from './input.js';
import type { Suggestion } from './suggestion.js';

/**
 * Suggests fields, operators, values and keywords at a cursor, best first. No text and no failing
 * provider makes it reject. Aborting `options.signal` does.
 *
 * @example
 * ```ts
 * const text = 'extension:p';
 * const [best] = await suggest({ query: text, language: 'kuery' }, text.length, provider);
 * if (best) applyChanges(text, [best]); // extension:"php"
 * ```
 */
export async function suggest(
  query: Query,
  cursor: number,
  provider: IndexPatternProvider,
  options: SuggestOptions = {},
): Promise<Suggestion[]> {
  const { signal, onError } = options;
  async function ask<Answer>(
    question: () => Promise<Answer> | undefined,
  ): Promise<Answer | undefined> {
    try {
      return await question();
    } catch (error) {
      signal?.throwIfAborted();
      onError?.(error);
      return undefined;
    }
  }

  const indexPattern = await ask(() => provider.getIndexPattern(signal));
  let plan = planSuggestions(query, cursor, indexPattern, options);
  const hasChoice = plan.suggestions.filter(({ kind }) => kind === 'field').length > 1;
  if (hasChoice && !options.fieldsWithData && provider.getFieldsWithData) {
    const fieldsWithData = new Set(await ask(() => provider.getFieldsWithData?.(signal)));
    plan = planSuggestions(query, cursor, indexPattern, { ...options, fieldsWithData });
  }
  const { suggestions, values } = plan;
  const getValues = provider.getValues?.bind(provider);
  const answer =
    values && getValues && (await ask(() => values.fetch((request) => getValues(request, signal))));
  signal?.throwIfAborted();
  return answer ? values.complete(answer) : suggestions;
}
