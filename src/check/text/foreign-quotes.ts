import { foreignQuotesAt } from '../../syntax/quotes.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds values and names in single or typographic quotes. */
export function foreignQuotes({ text, spelling, literals }: QueryParts): Iterable<CheckFinding> {
  return findEach(literals, ({ from }) => foreignQuotesAt(text, from, spelling));
}
