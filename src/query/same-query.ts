import type { Query } from './query.js';

/** Whether two queries have the same text and language, or are both missing. */
export function isSameQuery(a: Query | undefined, b: Query | undefined): boolean {
  return a?.query === b?.query && a?.language === b?.language;
}
