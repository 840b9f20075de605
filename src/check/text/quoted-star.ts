import { finding } from '../../messages/finding.js';
import { patternOf } from '../../syntax/spelling.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** A star that touches a name or a path. One that stands alone, as in `select * from`, is meant. */
const WILDCARD_STAR = /[\p{L}\p{N}_./\\:-]\*|\*[\p{L}\p{N}_./\\-]/u;

/** Finds stars in quotes that were meant as wildcards. */
export function quotedStars({ text, spelling, terms }: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node: { value } }) => {
    if (!value.quoted || !WILDCARD_STAR.test(value.text) || value.text.includes('*/*')) return;
    // A star that is written as an escape is meant too.
    const source = sourceOf(text, value);
    if (!source.includes('*') || (source.includes('\\*') && !value.text.includes('\\*'))) return;
    return finding('quoted-star', value, [spelling.word(patternOf(value.text))]);
  });
}
