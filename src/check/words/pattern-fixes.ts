import type { Field } from '../../index-pattern/index-pattern.js';
import { analyze } from '../../match/text/analyzer.js';
import type { Edit } from '../../messages/finding.js';
import type { PatternPart, TermNode } from '../../query/ast.js';
import { joinPattern, spellValue, type Spelling } from '../../syntax/spelling.js';
import type { Placed, QueryParts } from '../query-parts.js';
import { fitsOneWord, onField, trimmedToWords, wholeValues } from './analysis.js';

const BETWEEN_WORDS = /[.:',;]*[^\p{L}\p{M}\p{N}_.:',;][^\p{L}\p{M}\p{N}_]*/u;

/** The list that asks for each word of a pattern, in any order: `(disk and ful*)`. */
export function everyWord(pattern: readonly PatternPart[], spelling: Spelling): string | undefined {
  const words: PatternPart[][] = [[]];
  for (const part of pattern) {
    const pieces = typeof part === 'string' ? part.split(BETWEEN_WORDS) : [part];
    pieces.forEach((piece, index) => {
      if (index) words.push([]);
      if (piece) words.at(-1)?.push(piece);
    });
  }
  const wanted = words.filter((word) => word.some((part) => typeof part === 'string'));
  if (wanted.length < 2 || !wanted.every(fitsOneWord)) return undefined;
  const spell = (word: PatternPart[]): string =>
    word.length > 1 ? spelling.word(word) : spellValue(spelling, joinPattern(word, String));
  return `(${wanted.map(spell).join(` ${spelling.and} `)})`;
}

/** The text of a pattern that a phrase can stand for: `*a b*`, or `a-b-*`, whose words are whole. */
function phraseOf(pattern: readonly PatternPart[]): string | undefined {
  const [text, second] = pattern.filter((part) => typeof part === 'string');
  const hasOne = pattern.some((part) => typeof part !== 'string' && part.wildcard === '?');
  if (!text || second || hasOne) return undefined;
  const words = trimmedToWords(text);
  const [startsOpen, endsOpen] = [pattern[0] !== text, pattern.at(-1) !== text];
  const cutsWord = startsOpen ? text.startsWith(words) : text.endsWith(words);
  return words && (!cutsWord || (startsOpen && endsOpen)) ? words : undefined;
}

/**
 * The ways to look for a pattern that spans words, best first. The keyword field matches it as it
 * stands, but has none of the values that are longer than its `ignore_above`.
 */
export function patternFixes(
  pattern: readonly PatternPart[],
  field: Field,
  placed: Placed<TermNode>,
  parts: QueryParts,
): (string | Edit | undefined)[] {
  const { spelling } = parts;
  const whole = wholeValues(field, parts);
  const keyword = onField(whole, spelling.word(pattern), placed, parts);
  const words = phraseOf(pattern);
  const phrase = words && spelling.phrase(words);
  const list = everyWord(pattern, spelling);
  if (whole && whole.ignoreAbove === undefined) return [keyword, phrase, list];
  // Only the keyword field knows where a value starts and ends, and what punctuation it has.
  const isAnywhere = typeof pattern[0] !== 'string' && typeof pattern.at(-1) !== 'string';
  if (isAnywhere && words && analyze(words).length > 1) return [phrase, keyword, list];
  const isProse = /\s/.test(placed.node.value.text);
  return isProse ? [list, keyword, phrase] : [keyword, phrase, list];
}
