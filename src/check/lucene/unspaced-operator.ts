import { unspacedOperatorIn } from '../../lucene/unspaced.js';
import type { Subject, Warning } from '../subject.js';

/** Finds `&&` and `||` that touch a word and so are a part of it. */
export function* unspacedOperators({ text, terms, names }: Subject): Iterable<Warning> {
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
