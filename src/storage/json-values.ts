import { parseJson } from '../query/json.js';

/** A top-level value of a file, or a stretch of it that should have been one. */
export interface JsonPiece {
  /** Missing if the text is not valid JSON. */
  value?: unknown;
  /** With `\n` for line ends, and with comment lines made blank. */
  text: string;
  /** The line that it begins on, from 1. */
  line: number;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** Comments, Markdown fences and the byte-order marks of joined files. No line of JSON begins so. */
const NOT_DATA = /(?<=^|\n)(?:\ufeff?[ \t]*(?:\/\/|#|```)[^\n]*|\ufeff)/g;

/** Whether text is a whole number that a `number` would round. */
export function isLongInteger(text: string): boolean {
  return /^-?[1-9]\d+$/.test(text) && !Number.isSafeInteger(Number(text));
}

/**
 * The value of a JSON text, if it is valid. `JSON.parse` would round a long id to another id, so
 * such numbers become strings, which the engines read as the same number.
 */
export function parseExactJson(text: string): unknown {
  const value = parseJson(text);
  if (value === undefined || !/\d{16}/.test(text)) return value;
  return parseJson(
    text.replace(STRING_OR_NUMBER, (token) => (isLongInteger(token) ? `"${token}"` : token)),
  );
}

function pieceOf(text: string, line: number): JsonPiece {
  return { value: parseExactJson(text.trim()), text, line };
}

/** Whether a line that is not indented still belongs to the lines before it, as an item of a list. */
function continuesList(lines: readonly string[]): boolean {
  const last = lines.findLast((line) => line.trim()) ?? '';
  return /^\s*\[/.test(lines[0] ?? '') && /[[,]$/.test(last.trimEnd());
}

/**
 * Reads text that is one JSON value, one on each line, or indented ones in a row, as `jq` prints
 * them. A broken value costs only itself.
 */
export function* jsonPieces(content: string): Iterable<JsonPiece> {
  const text = content.replace(/\r\n?/g, '\n').replace(NOT_DATA, '');
  const whole = pieceOf(text, text.slice(0, text.search(/\S/)).split('\n').length);
  if (whole.value !== undefined) return yield whole;

  let open: string[] = [];
  let number = 0;
  for (const line of text.split('\n')) {
    if (open.length && /^[{[]/.test(line) && !continuesList(open)) {
      yield pieceOf(open.join('\n'), number - open.length + 1);
      open = [];
    }
    number++;
    if (!open.length && !line.trim()) continue;
    const piece = open.length ? undefined : pieceOf(line, number);
    if (piece?.value === undefined) open.push(line);
    else yield piece;
  }
  if (open.length) yield pieceOf(open.join('\n'), number - open.length + 1);
}
