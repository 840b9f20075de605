import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';

// Lower-casing alone depends on position: a Σ that ends the prefix would become ς, and not σ.
const fold = (text: string): string => text.toLowerCase().replaceAll('ς', 'σ');

/** The first `limit` values that begin with the prefix, in any letter case. */
export function firstWithPrefix(
  values: readonly ValueSuggestion[],
  { prefix, limit }: Pick<ValueRequest, 'prefix' | 'limit'>,
): ValueSuggestion[] {
  const start = fold(prefix);
  return values.filter(({ value }) => fold(String(value)).startsWith(start)).slice(0, limit);
}
