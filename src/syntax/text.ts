import type { Span } from '../query/query.js';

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
 * Parenthesises a chain that is to replace a span, unless the span stands alone in its query or
 * group, where no neighbouring operator can break the chain up.
 */
export function groupUnlessAlone(chain: string, text: string, { from, to }: Span): string {
  const opens = /^[({]?$/.test(text.charAt(spaceStart(text, from) - 1));
  return opens && matchAt(/\s*([)}]|$)/y, text, to) ? chain : `(${chain})`;
}
