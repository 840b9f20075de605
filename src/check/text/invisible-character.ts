import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import { INVISIBLE, invisibleAt } from '../../syntax/invisible.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Web pages put these between words. Before punctuation and inside numbers, they are meant. */
const FIXED_SPACE =
  /(?<=[\p{L}\p{N}])[\u00a0\u2000-\u200a\u202f](?=\p{L})|(?<=\p{L})\u00a0(?=\d)/gu;

/** Finds zero-width characters and unusual spaces in names and values. */
export function* invisibleCharacters(parts: QueryParts): Iterable<CheckFinding> {
  const { text, literals, terms } = parts;
  if (text.search(FIXED_SPACE) >= 0) {
    yield* findEach(terms, ({ node: { value }, fields }) => {
      // A text field splits its words at any space.
      if (!value.quoted || !fields.length || fields.some(isText)) return;
      const source = sourceOf(text, value);
      const plain = source.replace(FIXED_SPACE, ' ');
      return plain === source ? undefined : finding('invisible-character.space', value, [plain]);
    });
  }
  if (text.search(INVISIBLE) < 0) return;
  yield* findEach(literals, (literal) => {
    const offset = sourceOf(text, literal).search(INVISIBLE);
    if (offset < 0) return;
    const found = invisibleAt(text, literal.from + offset, literal);
    return literal.quoted ? { ...found, key: 'invisible-character.quoted' as const } : found;
  });
}
