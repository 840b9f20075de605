import type { Input, TreeFragment } from '@lezer/common';
import type { Reader } from '../syntax/language.js';

/** Whether the fragments of an old tree still hold, given the text that is new between them. */
export function isReusable(
  { farReaching }: Reader,
  input: Input,
  fragments: readonly TreeFragment[],
): boolean {
  if (!farReaching || !fragments.length) return true;
  return [...fragments, { from: input.length }].every(({ from }, index) => {
    const gapStart = fragments[index - 1]?.to ?? 0;
    return gapStart >= from || !farReaching.test(input.read(gapStart, from));
  });
}
