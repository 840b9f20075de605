import { visit } from 'jsonc-parser';

/** A top-level JSON value of a file, and the line that it begins on. */
export interface JsonValue {
  value: unknown;
  line: number;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** Where one indented value ends and the next begins, as `jq` prints them. */
const BETWEEN_VALUES = /(?<=^[}\]][ \t]*\n)(?=\s*[{[])/m;
/** Comments and Markdown fences. No line of JSON can begin as they do. */
const NOT_DATA = /(?<=^|\n)(?:\/\/|#|```)[^\n]*/g;
const EXCERPT_LENGTH = 60;

/** `JSON.parse` would round a long id to another id, so such numbers become strings. */
function keepingDigits(text: string): string {
  if (!/\d{16}/.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token) =>
    /^-?[1-9]\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

function tryParse(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(keepingDigits(text)) };
  } catch {
    return undefined;
  }
}

/** Browsers word their JSON errors differently, and some name no place. */
function firstMistake(text: string): { line: number; column: number } {
  let place: { line: number; column: number } | undefined;
  visit(
    text.trimEnd(),
    { onError: (_code, _offset, _length, line, column) => void (place ??= { line, column }) },
    { disallowComments: true },
  );
  return place ?? { line: 0, column: 0 };
}

function parsePiece(text: string, firstLine: number): JsonValue {
  const parsed = tryParse(text);
  if (parsed) return { ...parsed, line: firstLine };
  const { line, column } = firstMistake(text);
  const source = text.split('\n', line + 1)[line] ?? '';
  const start = Math.max(0, column - EXCERPT_LENGTH / 2);
  const excerpt = source.slice(start, start + EXCERPT_LENGTH).trim();
  throw new Error(
    `Line ${firstLine + line} is not valid JSON, at column ${column + 1}: ${excerpt}`,
  );
}

/** Whether each line is a value. The second line tells if it is the first that is broken. */
function isLineByLine(text: string): boolean {
  const [, first = '', second = ''] = /^\s*([^\n]*)(?:\s*\n([^\n]*))?/.exec(text) ?? [];
  if (tryParse(first)) return true;
  return !first.startsWith('[') && second.startsWith('{') && tryParse(second) !== undefined;
}

/**
 * Reads text that is one JSON value, one on each line, or several indented ones in a row.
 *
 * @throws {Error} that names the first broken line.
 */
export function jsonValues(content: string): JsonValue[] {
  // Files that were joined end to end keep their byte-order marks.
  const lines = content.replace(/\r\n?/g, '\n').replace(/(?<=^|\n)\ufeff/g, '');
  const text = lines.replace(NOT_DATA, '');
  const pieces = text.split(isLineByLine(text) ? /(?<=\n)/ : BETWEEN_VALUES);
  const values: JsonValue[] = [];
  let line = 1;
  for (const piece of pieces) {
    if (piece.trim()) values.push(parsePiece(piece, line));
    line += piece.split('\n').length - 1;
  }
  return values;
}
