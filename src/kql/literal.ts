import type { Literal, PatternPart } from '../query/ast.js';
import { patternOf } from '../syntax/spelling.js';
import { isClosedQuote } from '../syntax/text.js';

const QUOTED_ESCAPE = /\\(u[\da-fA-F]{4}|[trn\\"])/g;
// The order matters: `\not` is a line break and "ot", but `\Not` is the word.
const UNQUOTED_PIECE =
  /\\(u[\da-fA-F]{4}|[trn\\():<>"*{}]|[aA][nN][dD]|[oO][rR]|N[oO][tT])|[^\\*]+|[\\*]/g;
const CONTROLS: Partial<Record<string, string>> = { t: '\t', r: '\r', n: '\n' };

function unescaped(body: string): string {
  if (body.length === 5) return String.fromCharCode(parseInt(body.slice(1), 16));
  return CONTROLS[body] ?? body;
}

/** Reads a closed, quoted literal. */
export function readQuoted(source: string, from: number): Literal {
  let text = source.slice(1, -1);
  if (text.includes('\\')) text = text.replace(QUOTED_ESCAPE, (_, body: string) => unescaped(body));
  return { from, to: from + source.length, text, quoted: true };
}

/** Reads an unquoted literal. Gives nothing if one of its backslashes escapes nothing. */
export function readUnquoted(source: string, from: number): Literal | undefined {
  const to = from + source.length;
  if (!source.includes('\\')) {
    const text = source.trim();
    return text.includes('*')
      ? { from, to, text, quoted: false, pattern: patternOf(text) }
      : { from, to, text, quoted: false };
  }

  const parts: PatternPart[] = [];
  let text = '';
  let run = '';
  for (const [piece, body] of source.matchAll(UNQUOTED_PIECE)) {
    if (piece === '\\') return undefined;
    const plain = body ? unescaped(body) : piece;
    text += plain;
    if (piece === '*') {
      parts.push(parts.length ? run : run.trimStart(), { wildcard: '*' });
      run = '';
    } else run += plain;
  }
  const literal: Literal = { from, to, text: text.trim(), quoted: false };
  if (parts.length) literal.pattern = [...parts, run.trimEnd()].filter(Boolean);
  return literal;
}

/** The text of a literal that may be cut off anywhere. */
export function typedText(source: string): string {
  if (source[0] === '"') return readQuoted(isClosedQuote(source) ? source : `${source}"`, 0).text;
  return readUnquoted(source, 0)?.text ?? source;
}
