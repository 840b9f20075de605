import { unspacedOperatorIn } from '../../lucene/unspaced.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds `&&` and `||` that touch a word and so are a part of it. */
export function* unspacedOperators({ text, terms, names }: QueryParts): Iterable<CheckFinding> {
  if (!/&&|\|\|/.test(text)) return;
  for (const literal of [
    ...terms.map(({ node }) => node.value),
    ...names.map((use) => use.literal),
  ]) {
    const warning =
      literal.quoted || literal.pattern ? undefined : unspacedOperatorIn(literal, text);
    if (warning) yield warning;
  }
}
