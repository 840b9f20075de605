import { INVISIBLE, invisibleAt } from '../../syntax/invisible.js';
import { sourceOf } from '../../syntax/text.js';
import type { Subject, Warning } from '../subject.js';

/** Finds zero-width characters and unusual spaces in names and values. */
export function* invisibleCharacters({ text, names, terms, ranges }: Subject): Iterable<Warning> {
  if (text.search(INVISIBLE) < 0) return;
  const bounds = ranges.flatMap(({ node }) => [node.lower?.value, node.upper?.value]);
  const literals = [
    ...names.map(({ literal }) => literal),
    ...terms.map(({ node }) => node.value),
    ...bounds,
  ];
  for (const literal of literals) {
    const offset = literal ? sourceOf(text, literal).search(INVISIBLE) : -1;
    if (literal && offset >= 0) yield invisibleAt(text, literal.from + offset, literal);
  }
}
