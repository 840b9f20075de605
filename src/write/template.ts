import { checkInKqlPattern } from '../kql/placeholder.js';
import { parsed } from '../languages/parsed.js';
import { readers } from '../languages/readers.js';
import { writers } from '../languages/writers.js';
import type { PatternPart } from '../query/ast.js';
import { MAX_DEPTH } from '../query/limits.js';
import type { Language, Query } from '../query/query.js';
import { spellValue } from '../syntax/spelling.js';
import type { Placeholder } from '../syntax/placeholder.js';
import { withFewerEscapes } from './fewer-escapes.js';

/** A piece of a query from one of a tag's helpers. Data from outside can never pass for one. */
export class QueryFragment {
  readonly #text: string;

  constructor(
    readonly language: Language,
    text: string,
  ) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

/** What can be interpolated into a template. An array becomes an or-list. */
export type TemplateValue =
  string | number | bigint | boolean | Date | QueryFragment | readonly TemplateValue[];

/** Options of `contains` and `startsWith`. */
interface PatternOptions {
  /** States that the field is a keyword. Only there can a KQL pattern hold whitespace. */
  keyword?: boolean;
}

/* eslint-disable @typescript-eslint/unified-signatures -- with an optional second parameter, `words.map(kql.contains)` would not type-check */
/** A template tag that escapes whatever is interpolated, and its helpers. */
export interface QueryTag {
  (strings: TemplateStringsArray, ...values: TemplateValue[]): string;
  /** A field name that means exactly that name. It throws a `RangeError` for a name with a `*`. */
  field(name: string): QueryFragment;
  /** A pattern for values that contain the text, which may have whitespace if the field is a keyword. */
  contains(text: string, options: PatternOptions): QueryFragment;
  /** A pattern for values that contain the text. In KQL, whitespace throws a `RangeError`. */
  contains(text: string): QueryFragment;
  /** A pattern for values that start with the text, which may have whitespace if the field is a keyword. */
  startsWith(text: string, options: PatternOptions): QueryFragment;
  /** A pattern for values that start with the text. In KQL, whitespace throws a `RangeError`. */
  startsWith(text: string): QueryFragment;
  /** A whole query as one clause. It throws a `QueryError` if the query has a syntax error. */
  clause(query: string): QueryFragment;
}
/* eslint-enable @typescript-eslint/unified-signatures */

const ANY: PatternPart = { wildcard: '*' };

function interleave(pieces: readonly string[], fillings: readonly string[]): string {
  return pieces.map((piece, index) => piece + (fillings[index] ?? '')).join('');
}

/** One character in place of a value. A helper's pattern makes a pattern of the word that it is in. */
function standInFor(value: unknown): string {
  return value instanceof QueryFragment && String(value).endsWith('*') ? '*' : '0';
}

/** Finds out what each interpolation stands in, by parsing the template with a stand-in for it. */
function placeholdersOf(
  pieces: readonly string[],
  standIns: readonly string[],
  language: Language,
): Placeholder[] {
  const text = interleave(pieces, standIns);
  const tree = readers[language].parser.parse(text);
  let from = -1;
  return pieces.slice(0, -1).map((piece) => {
    if (/(?<!\\)(\\\\)*\\$/.test(piece)) {
      throw new SyntaxError('A backslash before an interpolation would undo its escaping.');
    }
    from += piece.length + 1;
    return writers[language].placeholderAt({ from, to: from + 1 }, text, tree);
  });
}

function textOf(value: unknown): string {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  const isScalar = ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value);
  if (isScalar) return String(value);
  const kind =
    typeof value === 'object' && value && !(value instanceof Date) ? 'an object' : String(value);
  throw new TypeError(
    `A query cannot hold ${kind}. Pass a string, number, boolean, date or array.`,
  );
}

function fill(placeholder: Placeholder, value: unknown, language: Language, depth = 0): string {
  const { spelling } = writers[language];
  if (value instanceof QueryFragment) {
    if (value.language === language && !placeholder.isQuoted) return String(value);
    throw new TypeError('A helper’s result fits only its own tag, and not between quotes.');
  }
  if (Array.isArray(value)) {
    if (!placeholder.isWhole)
      throw new TypeError('An array fits only where a whole value can stand.');
    if (depth >= MAX_DEPTH) {
      throw new TypeError(`This array is nested too deeply. The limit is ${MAX_DEPTH} levels.`);
    }
    const members = Array.from(value, (member) => fill(placeholder, member, language, depth + 1));
    // No document both has a value and lacks one.
    return `(${members.join(` ${spelling.or} `) || `* ${spelling.and} ${spelling.not} *`})`;
  }
  const text = textOf(value);
  const spelled = placeholder.spell(text);
  const needsNoQuotes = typeof value !== 'string' && spelled === spelling.phrase(text);
  return needsNoQuotes ? spellValue(spelling, text) : spelled;
}

function createTag(language: Language): QueryTag {
  const fragment = (text: string): QueryFragment => new QueryFragment(language, text);
  const pattern = (
    start: PatternPart[],
    value: unknown,
    options?: PatternOptions,
  ): QueryFragment => {
    // An object from a parsed request would otherwise pass for a wildcard, and go unescaped.
    const text = textOf(value);
    if (language === 'kuery' && !options?.keyword) checkInKqlPattern(text);
    if (language === 'kuery' && !start.length && /^\s/.test(text)) {
      throw new RangeError('KQL trims a pattern, so one cannot start with whitespace.');
    }
    return fragment(text ? writers[language].spelling.word([...start, text, ANY]) : '*');
  };
  const known = new WeakMap<TemplateStringsArray, { key: string; placeholders: Placeholder[] }>();

  function tag(strings: TemplateStringsArray, ...values: TemplateValue[]): string {
    // JavaScript gives no cooked text for a piece with an escape that it does not know.
    const pieces = strings.map(
      (piece: string | undefined, index) => piece ?? strings.raw[index] ?? '',
    );
    const standIns = pieces.slice(1).map((_, index) => standInFor(values[index]));
    const key = standIns.join('');
    const last = known.get(strings);
    const placeholders =
      last?.key === key ? last.placeholders : placeholdersOf(pieces, standIns, language);
    known.set(strings, { key, placeholders });
    const fillings = placeholders.map((placeholder, index) =>
      fill(placeholder, values[index], language),
    );
    const write = (own: readonly string[]): Query => ({ query: interleave(pieces, own), language });
    return write(withFewerEscapes(fillings, write)).query;
  }

  return Object.assign(tag, {
    field: (name: string) =>
      fragment(placeholdersOf(['', ':*'], ['0'], language)[0]?.spell(textOf(name)) ?? ''),
    contains: (text: string, options?: PatternOptions) => pattern([ANY], text, options),
    startsWith: (text: string, options?: PatternOptions) => pattern([], text, options),
    clause(query: string) {
      const { type } = parsed({ query, language }, {});
      if (type === 'dsl') throw new TypeError('Query DSL cannot be a clause of a Lucene query.');
      return fragment(type === 'all' ? '*:*' : `(${query})`);
    },
  });
}

/**
 * Writes KQL. No interpolated value can add a clause or a wildcard.
 *
 * @example
 * ```ts
 * kql`user:${'a or b'} and status:${[404, 500]}`; // user:"a or b" and status:(404 or 500)
 * ```
 */
export const kql: QueryTag = /* @__PURE__ */ createTag('kuery');

/**
 * Writes Lucene. No interpolated value can add a clause or a wildcard.
 *
 * @example
 * ```ts
 * lucene`user:${'a OR b'} AND status:${[404, 500]}`; // user:"a OR b" AND status:(404 OR 500)
 * ```
 */
export const lucene: QueryTag = /* @__PURE__ */ createTag('lucene');
