import type { Literal, PatternPart } from '../query/ast.js';
import { isClosedQuote } from '../syntax/text.js';

const PIECE = /\\u[\da-fA-F]{4}|\\[^u]|[^\\*?]+|[^]/g;

/**
 * Reads a term, a phrase or a bound. Gives nothing if it has a broken `\u` escape or ends in a
 * backslash. Stars and question marks are wildcards only where `withWildcards` is set.
 */
export function readLiteral(
  source: string,
  from: number,
  quoted: boolean,
  withWildcards = !quoted,
): Literal | undefined {
  const body = quoted ? source.slice(1, -1) : source;
  const literal: Literal = { from, to: from + source.length, text: body, quoted };
  if (!/[\\*?]/.test(body)) return literal;

  const parts: PatternPart[] = [];
  let run = '';
  literal.text = '';
  for (const [piece] of body.matchAll(PIECE)) {
    if (piece === '\\') return undefined;
    let plain = piece;
    if (piece[0] === '\\') {
      plain = piece[1] === 'u' ? String.fromCharCode(parseInt(piece.slice(2), 16)) : piece.slice(1);
    }
    literal.text += plain;
    if (withWildcards && (piece === '*' || piece === '?')) {
      parts.push(run, { wildcard: piece });
      run = '';
    } else run += plain;
  }
  // The copy has no spare room, which would be most of the AST of many short patterns.
  if (parts.length) literal.pattern = [...parts, run].filter(Boolean).slice();
  return literal;
}

/** Whether a word is a `+`, `-` or `!` that only the whitespace after it keeps from being a sign. */
export function isBareSign({ from, to, text }: Literal): boolean {
  return to - from === 1 && /^[+!-]$/.test(text);
}

/** The text of a literal that may be cut off anywhere. */
export function typedText(source: string): string {
  const quoted = source[0] === '"';
  const whole = quoted && !isClosedQuote(source) ? `${source}"` : source;
  return readLiteral(whole, 0, quoted)?.text ?? source.slice(quoted ? 1 : 0);
}
