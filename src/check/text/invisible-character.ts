import { INVISIBLE, invisibleAt } from '../../syntax/invisible.js';
import { sourceOf } from '../../syntax/text.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds zero-width characters and unusual spaces in names and values. */
export function* invisibleCharacters({ text, literals }: QueryParts): Iterable<CheckFinding> {
  if (text.search(INVISIBLE) < 0) return;
  for (const literal of literals) {
    const offset = sourceOf(text, literal).search(INVISIBLE);
    if (offset >= 0) yield invisibleAt(text, literal.from + offset, literal);
  }
}
