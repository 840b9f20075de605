import type { Change } from '../query/change.js';
import type { Span } from '../query/query.js';
import { isOneValueAt } from '../syntax/one-value.js';
import { respell, type Comparator } from '../syntax/spelling.js';
import { difference, LONGEST_REACH, matchAt, QUOTED, sourceOf } from '../syntax/text.js';
import { luceneSpelling } from './spelling.js';

const FIELD = /[+!-]?[^\s:/[{"]+:/y;

const DATE_BEFORE_TIME = /(?<=((?:(?<=:)[<>]=?)?\d{4}-\d\d-\d\d ))\d\d?:\d/y;

function endOfRun({ to }: Span, text: string): number {
  return to + (matchAt(/[^\s)]*/y, text, to)?.[0].length ?? 0);
}

/**
 * The value that a span is a piece of, as the user saw it: the text between whitespace or
 * parentheses, without its field. Lucene cuts such a run up at slashes, colons and brackets.
 */
export function runAround(piece: Span, text: string): Span {
  let { from } = piece;
  while (from > 0 && piece.from - from < LONGEST_REACH && /[^\s(]/.test(text.charAt(from - 1))) {
    from--;
  }
  // A time belongs to the date before it.
  const date = matchAt(DATE_BEFORE_TIME, text, from)?.[1];
  if (date) return { from: from - date.length, to: endOfRun(piece, text) };
  const hasField = text[from - 2] === ':' && text[from - 1] === ' ';
  const field = hasField || isOneValueAt(text, from) ? null : matchAt(FIELD, text, from);
  const to = endOfRun(piece, text);
  return { from: Math.min(from + (field?.[0].length ?? 0), to - 1), to };
}

const SLASHED_VALUE = new RegExp(
  `\\\\[^]|${QUOTED}|(?<![^\\s(:])(?:/[^/]*/(?![^\\s)^~])|((?:[\\w.-]*|(?<!:)[\\da-f]{0,4}:[\\da-f]{0,4}:[\\da-f:]*)(?:/[\\w.+-]+)+/?)(?![^\\s),]))`,
  'g',
);

/**
 * The fix for a run with a slash in it. Slashes pair up across values, as those of CIDR blocks or
 * paths in a list do, so such values are all quoted at once.
 */
export function slashFix(text: string, run: Span): Change {
  const own = { from: run.from, to: run.to, insert: respellRun(text, run) };
  if (
    text.length > LONGEST_REACH ||
    !/^[\w.-]*(?:\/[\w.+-]+)+[/,]?$|^\/[^/]+\/$/.test(sourceOf(text, run))
  )
    return own;
  const quoted = text.replace(SLASHED_VALUE, (source, value) => (value ? `"${value}"` : source));
  return quoted === text ? own : difference(text, quoted);
}

/** Spells a run so that it is one value, or one comparison if it starts like one. */
export function respellRun(text: string, run: Span): string {
  // A slash that was escaped shows that the value was meant as text, like the rest of it.
  const raw = sourceOf(text, run).replace(/(?<!\\)\\(?=[/[\]+-])/g, '');
  const sign = /^[<>]=?/.exec(raw)?.[0] as Comparator | undefined;
  if (!sign) return respell(luceneSpelling, raw);
  const value = raw.slice(sign.length).replace(/^"(.*)"$/, '$1');
  return luceneSpelling.compare('', sign, value).slice(1);
}
