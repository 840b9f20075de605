import { finding, type ErrorFinding } from '../messages/finding.js';
import { spellValue, type Spelling } from './spelling.js';
import { matchAt } from './text.js';

/** A value as other languages write one. Bare words run on until a keyword or another condition. */
const VALUE =
  /"((?:[^"\\]|\\.)*)"|'([^']*)'|(?:\{[^\s{}]{0,100}\}|[^\s(),"\]}])+(?: (?!(?:and|or|not)\b)[\p{L}\p{N}_.-]+(?![^\s),\]}]|\s*[=!<>]))*/iuy;

/** Spells a value that is meant as a whole. A text field would split `a-b` without its quotes. */
export function spellExactly(spelling: Spelling, value: string): string {
  return /^-?[\d.]+$|^\w+(?:\.\w+)*$/.test(value)
    ? spellValue(spelling, value)
    : spelling.phrase(value);
}

/** Reads one value, or several with a separator between them. Gives them, and where they end. */
export function readValues(text: string, to: number, separator?: RegExp): [string[], number] {
  const values: string[] = [];
  for (let match, from = to; (match = matchAt(VALUE, text, from));) {
    values.push(match[1]?.replace(/\\(["\\])/g, '$1') ?? match[2] ?? match[0]);
    to = from + match[0].length;
    const gap = separator && matchAt(separator, text, to);
    if (!gap) break;
    from = to + gap[0].length;
  }
  return [values, to];
}

/** Reads `(a, b)`, `[a, b]`, `{a, b}` or `"a", "b"`. Gives it as an or-list, where it ends, and its length. */
export function readList(
  text: string,
  from: number,
  spelling: Spelling,
): [string, number, number] | undefined {
  const open = matchAt(/(?:[([]|\{(?![^}]{0,200}[:<>]))\s*|(?=")/y, text, from)?.[0];
  if (open === undefined) return undefined;
  const separator = open ? /\s*,\s*|\s+or\s+/iy : /\s*,?\s*(?="[^"]*"(?!\s*[:<>]))/y;
  const [values, end] = readValues(text, from + open.length, separator);
  const close = open && matchAt(/\s*[)\]}]/y, text, end)?.[0];
  if (close === undefined || !values.length) return undefined;
  const list = values.map((value) => spellExactly(spelling, value)).join(` ${spelling.or} `);
  return [`(${list})`, end + close.length, values.length];
}

/** Recognises an array, or phrases in a row, after a field. */
export function listAt(
  text: string,
  from: number,
  spelling: Spelling,
  atLeast = 2,
): ErrorFinding | undefined {
  const [list, to = 0, length = 0] = (text[from] !== '(' && readList(text, from, spelling)) || [];
  return length < atLeast ? undefined : finding('list-without-or', { from, to }, [list]);
}
