import type { Span } from './query.js';

/** Replaces a span of the query, as it was given, with `insert`. */
export interface Change extends Span {
  insert: string;
}

/** Applies changes that do not overlap, such as those of a fix or `[suggestion]`, to a text. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let position = 0;
  for (const { from, to, insert } of [...changes].sort((a, b) => a.from - b.from)) {
    result += text.slice(position, from) + insert;
    position = to;
  }
  return result + text.slice(position);
}
