import { ExternalTokenizer, type InputStream } from '@lezer/lr';
import { BACKSLASH, END, QUOTE, endOfText, oneOf, skipQuoted } from './scanning.js';
import * as terms from './kql.grammar.terms';

const isSpace = oneOf(' \t\r\n\u00a0');
const isPunctuation = oneOf('():<>"{}');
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

/** Moves past unquoted text, which runs across spaces. Returns where it ends, short of whitespace. */
function skipUnquoted(input: InputStream): number {
  let end = input.pos;
  for (let code = input.next; code !== END && !isPunctuation(code); code = input.advance()) {
    if (isSpace(code)) continue;
    if (input.pos > end && (atKeyword(input, 'or') || atKeyword(input, 'and'))) break;
    if (code === BACKSLASH) {
      const escaped = input.peek(1);
      if (escaped === BACKSLASH || isPunctuation(escaped)) input.advance();
    }
    end = input.pos + 1;
  }
  return end;
}

/** The tokens that can stand where an operand is expected. */
export const operandTokens = new ExternalTokenizer(
  (input, stack) => {
    if (atKeyword(input, 'not')) return input.acceptToken(terms.NotKeyword, 3);
    const { pos: start, next: first } = input;
    const end = first === QUOTE ? skipQuoted(input) : skipUnquoted(input);
    if (end === start) return;
    while (isSpace(input.next)) input.advance();
    const isField = isOperator(input.next) && stack.canShift(terms.Field);
    input.acceptTokenTo(isField ? terms.Field : first === QUOTE ? terms.Phrase : terms.Word, end);
  },
  { contextual: true },
);

/** The tokens that can follow an operand. */
export const operatorTokens = new ExternalTokenizer(
  (input) => {
    const spaced = isSpace(input.peek(-1));
    if (spaced && atKeyword(input, 'or')) input.acceptToken(terms.OrKeyword, 2);
    else if (spaced && atKeyword(input, 'and')) input.acceptToken(terms.AndKeyword, 3);
    else if (input.next !== END && !isCloser(input.next)) input.acceptToken(terms.Gap);
  },
  { fallback: true },
);

/** Closes unclosed brackets. */
export const endToken = endOfText(terms.end);
