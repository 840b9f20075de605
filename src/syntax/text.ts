import type { Change } from '../query/change.js';
import type { Span } from '../query/query.js';

/** How far back the start of a value is looked for, once its punctuation has cut it into tokens. */
export const LONGEST_REACH = 2000;

/** Runs a sticky regular expression at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The text of a span. */
export function sourceOf(text: string, { from, to }: Span): string {
  return text.slice(from, to);
}

/** The offset at which the whitespace before `offset` starts. */
export function spaceStart(text: string, offset: number): number {
  while (offset > 0 && /\s/.test(text.charAt(offset - 1))) offset--;
  return offset;
}

/** The offset at which the whitespace after `offset` ends. */
export function spaceEnd(text: string, offset: number): number {
  return offset + (matchAt(/\s*/y, text, offset)?.[0].length ?? 0);
}

/** Whether a text that opens with a quote also ends with one that is not escaped. */
export function isClosedQuote(source: string): boolean {
  let last = source.length - 1;
  if (last < 1 || source[last] !== '"') return false;
  let backslashes = 0;
  while (source[--last] === '\\') backslashes++;
  return backslashes % 2 === 0;
}

/**
 * Parenthesises text that is to replace a span, if an operator beside the span would take it
 * apart. `operator` is the loosest one in the text.
 */
export function grouped(
  source: string,
  operator: string,
  text: string,
  { from, to }: Span,
): string {
  const start = spaceStart(text, from);
  const before = /(\w+|\S)?$/.exec(text.slice(Math.max(start - 4, 0), start))?.[0] ?? '';
  const after = matchAt(/\s*(\w+|\S|$)/y, text, to)?.[1] ?? '';
  const fits = (word: string): boolean => /^[(){}]?$/.test(word) || word.toLowerCase() === operator;
  const stands = operator === 'not' ? !/^(not|[!+-])$/i.test(before) : fits(before) && fits(after);
  return stands ? source : `(${source})`;
}

/** The source of a regular expression for a quoted value, closed or not. */
export const QUOTED = '"[^"\\\\]*(?:\\\\[^][^"\\\\]*)*"?';

const ESCAPE_OR_QUOTED = /* @__PURE__ */ new RegExp(`\\\\[^]|${QUOTED}`, 'g');

/** A text of the same length with its quoted values blanked, so that a search passes over them. */
export function withBlankPhrases(text: string): string {
  return text.replace(ESCAPE_OR_QUOTED, (source) =>
    source[0] === '"' && source.length > 1 ? `"${'_'.repeat(source.length - 2)}"` : source,
  );
}

/** Whether a text closes more parentheses than it opens. */
export function hasSpareParenthesis(text: string): boolean {
  const bare = text.length > LONGEST_REACH ? '' : withBlankPhrases(text);
  return bare.split(')').length > bare.split('(').length;
}

/** Whether two spans share a character. */
export function overlap(a: Span, b: Span): boolean {
  return a.from < b.to && b.from < a.to;
}

/** The smallest change that turns one text into another. */
export function difference(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (from + kept < shorter && before.at(-kept - 1) === after.at(-kept - 1)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

/** A change that is widened to whole words, so that a label which shows it can be read. */
export function widened({ from, to, insert }: Change, text: string): Change {
  const start = from - (/\S*$/.exec(text.slice(Math.max(from - 40, 0), from))?.[0].length ?? 0);
  const end = to + (matchAt(/\S{0,40}/y, text, to)?.[0].length ?? 0);
  return { from: start, to: end, insert: text.slice(start, from) + insert + text.slice(to, end) };
}
