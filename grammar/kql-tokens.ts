import { ExternalTokenizer, type InputStream } from '@lezer/lr';
import { BACKSLASH, END, QUOTE, endOfText, oneOf, skipQuoted } from './scanning.js';
import {
  AndKeyword,
  Gap,
  NotKeyword,
  OrKeyword,
  quoted,
  end as endTerm,
  unquoted,
} from './kql.grammar.terms';

const isSpace = oneOf(' \t\r\n\u00a0');
const isPunctuation = oneOf('():<>"{}');
const isCloser = oneOf(')}');
const LOWER_CASE_BIT = 32;

/** Whether the input goes on with the keyword, in any letter case, and then whitespace. */
function atKeyword(input: InputStream, keyword: string): boolean {
  for (let index = 0; index < keyword.length; index++) {
    const code = index === 0 ? input.next : input.peek(index);
    if ((code | LOWER_CASE_BIT) !== keyword.charCodeAt(index)) return false;
  }
  return isSpace(input.peek(keyword.length));
}

/** Reads unquoted text, which runs across spaces, without the whitespace at its end. */
function readUnquoted(input: InputStream): void {
  const start = input.pos;
  let end = start;
  for (let code = input.next; code !== END && !isPunctuation(code); code = input.advance()) {
    if (isSpace(code)) continue;
    if (input.pos > end && (atKeyword(input, 'or') || atKeyword(input, 'and'))) break;
    if (code === BACKSLASH) {
      const escaped = input.peek(1);
      if (escaped === BACKSLASH || isPunctuation(escaped)) input.advance();
    }
    end = input.pos + 1;
  }
  if (end > start) input.acceptTokenTo(unquoted, end);
}

/** The tokens that can stand where an operand is expected. */
export const operandTokens = new ExternalTokenizer((input) => {
  if (input.next === QUOTE) {
    skipQuoted(input);
    input.acceptToken(quoted);
  } else if (atKeyword(input, 'not')) input.acceptToken(NotKeyword, 3);
  else readUnquoted(input);
});

/** The tokens that can follow an operand. */
export const operatorTokens = new ExternalTokenizer(
  (input) => {
    const spaced = isSpace(input.peek(-1));
    if (spaced && atKeyword(input, 'or')) input.acceptToken(OrKeyword, 2);
    else if (spaced && atKeyword(input, 'and')) input.acceptToken(AndKeyword, 3);
    else if (input.next !== END && !isCloser(input.next)) input.acceptToken(Gap);
  },
  { fallback: true },
);

/** Closes unclosed brackets. */
export const endToken = endOfText(endTerm);
