import { isText } from '../../index-pattern/field-kinds.js';
import { finding } from '../../messages/finding.js';
import type { TermNode } from '../../query/ast.js';
import { patternOf } from '../../syntax/spelling.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import {
  analyzedField,
  fitsOneWord,
  LONGEST_VALUE,
  onField,
  trimmedToWords,
  wholeValues,
} from './analysis.js';
import { everyWord } from './pattern-fixes.js';

/** A star that touches a name or a path. One that stands alone, as in `select * from`, is meant. */
const WILDCARD_STAR = /[\p{L}\p{N}_./\\:$@-]\*|\*[\p{L}\p{N}_./\\$@-]/u;
const STAR_AT_EDGE = /^\* [^*]+(?: \*)?$|^[^*]+ \*$/;
const QUOTED_REGEX = /^\/[^/]*\.\*[^/]*\/$/;
const COMMAND = /\b(?:select|rm|del|ls|dir|chmod|chown|options)\b|\s-\w/i;

/** On a text field the stars are dropped, so a phrase of whole words works in spite of them. */
function onText(placed: Placed<TermNode>, parts: QueryParts): CheckFinding | undefined {
  const { node, fields } = placed;
  const { spelling } = parts;
  const field = analyzedField(fields);
  if (!field) return undefined;
  const pattern = patternOf(node.value.text);
  const values = { field: field.name };
  if (fitsOneWord(pattern))
    return finding('quoted-star.word', node, [spelling.word(pattern)], values);

  const words = trimmedToWords(node.value.text);
  const phrase = words && !words.includes('*') ? spelling.phrase(words) : undefined;
  const list = everyWord(pattern, spelling);
  const keyword = onField(wholeValues(field, parts), spelling.word(pattern), placed, parts);
  const endsMidWord = /^[^*]+[\p{L}\p{N}]\*$/u.test(node.value.text);
  const fixes = endsMidWord || !phrase ? [list, phrase, keyword] : [phrase, keyword, list];
  return finding(phrase ? 'quoted-star.dropped' : 'quoted-star.word', node, fixes, values);
}

/** Finds stars in quotes that were meant as wildcards. */
export function quotedStars(parts: QueryParts): Iterable<CheckFinding> {
  const { text, spelling, terms } = parts;
  return findEach(terms, (placed) => {
    const { node, fields } = placed;
    const { value } = node;
    if (!value.quoted || !value.text.includes('*') || value.text.length > LONGEST_VALUE) return;
    if (value.text === '*' && placed.clause) {
      // On a keyword field it may be meant, as in a policy that allows every action.
      const field = analyzedField(fields);
      const key = field ? 'quoted-star.word' : 'quoted-star.alone';
      return value.to - value.from > 3
        ? undefined
        : finding(key, node, ['*'], { field: field?.name ?? '' });
    }
    if (parts.query.language === 'lucene' && QUOTED_REGEX.test(value.text)) {
      return finding('quoted-star.regex', node, [text.slice(value.from + 1, value.to - 1)]);
    }
    const isAtEdge = STAR_AT_EDGE.test(value.text) && !COMMAND.test(value.text);
    if ((!WILDCARD_STAR.test(value.text) && !isAtEdge) || value.text.includes('*/*')) return;
    // A star that is written as an escape is meant too.
    const source = sourceOf(text, value);
    if (!source.includes('*') || (source.includes('\\*') && !value.text.includes('\\*'))) return;
    if (fields.length === 1 && fields.some(isText)) return onText(placed, parts);

    const pattern = patternOf(value.text);
    // Without its quotes, a phrase that works on a text field may find nothing.
    const isSafe = fields.length ? !fields.some(isText) : placed.clause && /[/\\]/.test(value.text);
    return isSafe || fitsOneWord(pattern)
      ? finding('quoted-star', value, [spelling.word(pattern)])
      : finding('quoted-star.unknown', value);
  });
}
