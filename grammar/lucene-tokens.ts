import { ExternalTokenizer, type InputStream } from '@lezer/lr';
import { BACKSLASH, END, QUOTE, codesOf, endOfText, oneOf, skipQuoted } from './scanning.js';
import * as terms from './lucene.grammar.terms';

const isSpace = oneOf(' \t\r\n\u3000');
const endsTerm = oneOf(' \t\r\n\u3000!():^[]"{}~/');
const endsBound = oneOf(' ]}');
const isWildcard = oneOf('*?');
const isStray = oneOf(']}:/\\');
const [BANG, PLUS, MINUS, SLASH, COLON, TILDE, OPEN_BRACE, CLOSE_BRACE, COMMA] =
  codesOf('!+-/:~{},');

const keywords = new Map([
  ['AND', terms.AndKeyword],
  ['&&', terms.AndKeyword],
  ['OR', terms.OrKeyword],
  ['||', terms.OrKeyword],
  ['NOT', terms.NotKeyword],
]);

function skipSpace(input: InputStream): number {
  while (isSpace(input.next)) input.advance();
  return input.next;
}

/** Moves past term characters. Returns the first four, which is enough to tell a keyword. */
function skipTerm(input: InputStream, withWildcards: boolean): string {
  let head = '';
  for (let code = input.next; code !== END && !endsTerm(code); code = input.advance()) {
    if (!withWildcards && isWildcard(code)) break;
    if (code === BACKSLASH) {
      if (input.peek(1) === END) break;
      input.advance();
    }
    if (head.length < 4) head += String.fromCharCode(code);
  }
  return head;
}

/**
 * The length of a text between two delimiters, or 0. Lucene's lexer takes the longest match, so a
 * delimiter after a backslash closes the text only if no later one does.
 */
function delimitedLength(input: InputStream): number {
  const { pos: start, next: delimiter } = input;
  let length = 0;
  for (let previous = delimiter; input.advance() !== END; previous = input.next) {
    if (input.next !== delimiter) continue;
    length = input.pos + 1 - start;
    if (previous !== BACKSLASH) break;
  }
  return length;
}

function readWord(input: InputStream): void {
  const head = skipTerm(input, true);
  if (!head) return;
  const end = input.pos;
  const term = keywords.get(head) ?? (skipSpace(input) === COLON ? terms.Field : terms.Word);
  input.acceptTokenTo(term, end);
}

/** Every token outside ranges and JSON that takes more than a regular expression to tell. */
export const termTokens = new ExternalTokenizer((input) => {
  const { pos: start, next: code } = input;
  if (code === QUOTE) {
    skipQuoted(input);
    input.acceptToken(terms.Phrase);
  } else if (code === SLASH) {
    const length = delimitedLength(input);
    input.acceptTokenTo(length ? terms.Regex : terms.Stray, start + (length || 1));
  } else if (code === BANG || code === PLUS || code === MINUS) {
    // With whitespace after it, a sign is an ordinary word.
    const sign = code === PLUS ? terms.Require : terms.Prohibit;
    input.acceptToken(isSpace(input.peek(1)) ? terms.Word : sign, 1);
  } else if (code === TILDE) {
    input.advance();
    skipTerm(input, false);
    input.acceptToken(terms.Tilde);
  } else if (isStray(code) && (code !== BACKSLASH || input.peek(1) === END)) {
    input.acceptToken(terms.Stray, 1);
  } else readWord(input);
});

/** The tokens between the brackets of a range, where nearly every character is text. */
export const rangeTokens = new ExternalTokenizer((input) => {
  const { pos: start, next: code } = input;
  if (code === END) return;
  if (endsBound(code)) {
    return input.acceptToken(isSpace(code) ? terms.rangeSpace : terms.CloseRange, 1);
  }
  let length = 1;
  while (input.peek(length) !== END && !endsBound(input.peek(length))) length++;
  if (length === 1 && isSpace(code)) return input.acceptToken(terms.rangeSpace, 1);
  if (length === 2 && String.fromCharCode(code, input.peek(1)) === 'TO') {
    return input.acceptToken(terms.ToKeyword, 2);
  }
  if (code === QUOTE) length = Math.max(length, delimitedLength(input));
  input.acceptTokenTo(terms.Bound, start + length);
});

/** Marks a query that opens as a JSON object, with `{"key":` or `{}`. */
export const jsonStartToken = new ExternalTokenizer((input) => {
  if (skipSpace(input) !== OPEN_BRACE) return;
  input.advance();
  const end = input.pos;
  if (skipSpace(input) === QUOTE) {
    skipQuoted(input);
    if (skipSpace(input) === COLON) input.acceptTokenTo(terms.jsonStart, end);
  } else if (input.next === CLOSE_BRACE) input.acceptTokenTo(terms.jsonStart, end);
});

/** Just enough of JSON to colour it. `JSON.parse` judges it. */
export const jsonTokens = new ExternalTokenizer((input) => {
  if (input.next === QUOTE) {
    const end = skipQuoted(input);
    input.acceptTokenTo(skipSpace(input) === COLON ? terms.JsonKey : terms.JsonString, end);
  } else if (input.next !== COMMA && skipTerm(input, true)) input.acceptToken(terms.JsonLiteral);
  else if (input.next !== END) input.acceptToken(terms.jsonOther, 1);
});

/** Closes unclosed brackets, and ends JSON. */
export const endToken = endOfText(terms.end);
