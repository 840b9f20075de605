import { ExternalTokenizer, type InputStream } from '@lezer/lr';
import { BACKSLASH, END, QUOTE, endOfText, oneOf, skipQuoted } from './scanning.js';
import * as terms from './kql.grammar.terms';

const isSpace = oneOf(' \t\r\n\u00a0');
const isPunctuation = oneOf('():<>"{}');
const isSpecial = oneOf(' \t\r\n\u00a0():<>"{}\\');
const isCloser = oneOf(')}');
const isOperator = oneOf(':<>');
const LOWER_CASE_BIT = 32;

/** Whether the input goes on with the keyword, in any letter case, and then whitespace. */
function atKeyword(input: InputStream, keyword: string): boolean {
  for (let index = 0; index < keyword.length; index++) {
    const code = index === 0 ? input.next : input.peek(index);
    if ((code | LOWER_CASE_BIT) !== keyword.charCodeAt(index)) return false;
  }
  return isSpace(input.peek(keyword.length));
}

function skipSpace(input: InputStream): number {
  while (isSpace(input.next)) input.advance();
  return input.next;
}

function acceptSpace(input: InputStream): void {
  skipSpace(input);
  input.acceptToken(terms.space);
}

/** Moves past unquoted text, which runs across spaces. Returns where it ends, short of whitespace. */
function skipUnquoted(input: InputStream): number {
  for (let code = input.next; ; code = input.next) {
    while (code !== END && !isSpecial(code)) code = input.advance();
    if (code === BACKSLASH) {
      code = input.advance();
      if (code === BACKSLASH || isPunctuation(code)) input.advance();
      continue;
    }
    const end = input.pos;
    code = skipSpace(input);
    const isOver = code === END || isPunctuation(code);
    if (isOver || atKeyword(input, 'or') || atKeyword(input, 'and')) return end;
  }
}

/** The tokens that can stand where an operand is expected. */
export const operandTokens = new ExternalTokenizer(
  (input, stack) => {
    const { pos: start, next: first } = input;
    // An `and` or `or` after this whitespace is text, and must not take it in.
    if (isSpace(first)) return acceptSpace(input);
    if (atKeyword(input, 'not')) return input.acceptToken(terms.NotKeyword, 3);
    const end = first === QUOTE ? skipQuoted(input) : skipUnquoted(input);
    if (end === start) return;
    const isField = isOperator(skipSpace(input)) && stack.canShift(terms.Field);
    input.acceptTokenTo(isField ? terms.Field : first === QUOTE ? terms.Phrase : terms.Word, end);
  },
  { contextual: true },
);

/** Whitespace, and the `and` or `or` that follows it. */
export const spacedTokens = new ExternalTokenizer((input) => {
  if (isSpace(input.next)) return acceptSpace(input);
  if (!isSpace(input.peek(-1))) return;
  if (atKeyword(input, 'or')) input.acceptToken(terms.OrKeyword, 2);
  else if (atKeyword(input, 'and')) input.acceptToken(terms.AndKeyword, 3);
});

/** The empty token between two operands that have no operator. */
export const gapToken = new ExternalTokenizer(
  (input) => {
    if (input.next !== END && !isCloser(input.next)) input.acceptToken(terms.Gap);
  },
  { fallback: true },
);

/** Closes unclosed brackets. */
export const endToken = endOfText(terms.end);
