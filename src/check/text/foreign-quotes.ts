import { foreignQuotesAt } from '../../syntax/quotes.js';
import type { Subject, Warning } from '../subject.js';

/** Finds values and names in single or typographic quotes. */
export function* foreignQuotes({
  text,
  spelling,
  terms,
  names,
  ranges,
}: Subject): Iterable<Warning> {
  const starts = [
    ...terms.map(({ node }) => node.from),
    ...names.map(({ literal }) => literal.from),
    ...ranges.flatMap(({ node }) =>
      node.shorthand ? [] : [node.lower?.value.from, node.upper?.value.from],
    ),
  ];
  for (const from of starts) {
    const warning = from === undefined ? undefined : foreignQuotesAt(text, from, spelling);
    if (warning) yield warning;
  }
}
