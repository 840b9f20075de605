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
