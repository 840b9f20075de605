import { foldCase } from '../index-pattern/likeness.js';
import type { ValueRequest, ValueSuggestion } from '../index-pattern/provider.js';

/** With this many values that begin with the prefix, no others are looked for. */
const ENOUGH_VALUES = 5;
/** Nearly every value has any one character somewhere. */
const SHORTEST_PART = 2;

/** The first `limit` values that begin with the prefix, in any letter case. */
export function firstWithPrefix(
  values: readonly ValueSuggestion[],
  { prefix, limit }: Pick<ValueRequest, 'prefix' | 'limit'>,
): ValueSuggestion[] {
  const start = foldCase(prefix);
  return values.filter(({ value }) => foldCase(String(value)).startsWith(start)).slice(0, limit);
}

/** Whether to look further into the values, given those that begin with the prefix. */
export function wantsMore(request: ValueRequest, starting: readonly ValueSuggestion[]): boolean {
  const { anywhere, field, prefix, limit } = request;
  const isFew = starting.length < Math.min(limit, ENOUGH_VALUES);
  return anywhere === true && field.type === 'string' && prefix.length >= SHORTEST_PART && isFew;
}

/** The values that have a text in any letter case, but do not begin with it. */
export function containing(values: readonly ValueSuggestion[], text: string): ValueSuggestion[] {
  const part = foldCase(text);
  return values.filter(({ value }) => foldCase(String(value)).indexOf(part) > 0);
}
