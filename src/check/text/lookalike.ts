import { finding } from '../../messages/finding.js';
import { spellValue } from '../../syntax/spelling.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

/** Not the question mark, whose twin is a wildcard in one language and text in the other. */
const LOOKALIKE = /[\uff01-\uff1e\uff20-\uff5e\u2010-\u2014\u2212]/g;

const plainTwin = (character: string): string =>
  character < '\uff01' ? '-' : character.normalize('NFKC');

/** Notes values such as `４４３` and `app–qa`, which are ASCII but for a keyboard's or an editor's twins. */
export function lookalikes({ text, spelling, terms }: QueryParts): Iterable<CheckFinding> {
  if (text.search(LOOKALIKE) < 0) return [];
  return findEach(terms, ({ node: { value } }) => {
    const [character] = value.text.match(LOOKALIKE) ?? [];
    if (!character || value.quoted) return;
    const plainOf = (piece: string): string => piece.replace(LOOKALIKE, plainTwin);
    if (!/^[ -~]+$/.test(plainOf(value.text))) return;
    const fix = value.pattern
      ? spelling.word(
          value.pattern.map((part) => (typeof part === 'string' ? plainOf(part) : part)),
        )
      : spellValue(spelling, plainOf(value.text));
    return finding('pasted-text.lookalike', value, [fix], {
      character,
      plain: plainTwin(character),
    });
  });
}
