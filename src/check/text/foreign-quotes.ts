import { foreignQuotesAt } from '../../syntax/quotes.js';
import { findEach } from '../find-each.js';
import type { Subject, Warning } from '../subject.js';

/** Finds values and names in single or typographic quotes. */
export function foreignQuotes({ text, spelling, literals }: Subject): Iterable<Warning> {
  return findEach(literals, ({ from }) => foreignQuotesAt(text, from, spelling));
}
