import { parsed } from '../languages/parsed.js';
import { readers } from '../languages/readers.js';
import { writers } from '../languages/writers.js';
import type { PatternPart } from '../query/ast.js';
import type { Language } from '../query/query.js';
import { spellValue } from '../syntax/spelling.js';
import type { Placeholder } from '../syntax/placeholder.js';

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

/** A template tag that escapes whatever is interpolated, and its helpers. */
export interface QueryTag {
  (strings: TemplateStringsArray, ...values: TemplateValue[]): string;
  /** A field name that means exactly that name. */
  field(name: string): QueryFragment;
  /** A pattern for values that contain the text. */
  contains(text: string): QueryFragment;
  /** A pattern for values that start with the text. */
  startsWith(text: string): QueryFragment;
  /** A whole query as one clause. It throws a `QueryError` if the query has a syntax error. */
  clause(query: string): QueryFragment;
}

const ANY: PatternPart = { wildcard: '*' };

/** Finds out what each interpolation stands in, by parsing the template with a stand-in for it. */
function placeholdersOf(pieces: readonly string[], language: Language): Placeholder[] {
  const text = pieces.join('0');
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

function fill(placeholder: Placeholder, value: unknown, language: Language): string {
  const { spelling } = writers[language];
  if (value instanceof QueryFragment) {
    if (value.language === language && !placeholder.isQuoted) return String(value);
    throw new TypeError('A helper’s result fits only its own tag, and not between quotes.');
  }
  if (Array.isArray(value)) {
    if (!placeholder.isWhole)
      throw new TypeError('An array fits only where a whole value can stand.');
    const members = Array.from(value, (member) => fill(placeholder, member, language));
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
  const pattern = (start: PatternPart[], value: unknown): QueryFragment => {
    // An object from a parsed request would otherwise pass for a wildcard, and go unescaped.
    const text = textOf(value);
    return fragment(text ? writers[language].spelling.word([...start, text, ANY]) : '*');
  };
  const placeholdersByTemplate = new WeakMap<TemplateStringsArray, Placeholder[]>();

  function tag(strings: TemplateStringsArray, ...values: TemplateValue[]): string {
    // JavaScript gives no cooked text for a piece with an escape that it does not know.
    const pieces = strings.map(
      (piece: string | undefined, index) => piece ?? strings.raw[index] ?? '',
    );
    const placeholders = placeholdersByTemplate.get(strings) ?? placeholdersOf(pieces, language);
    placeholdersByTemplate.set(strings, placeholders);
    const filled = placeholders.map((placeholder, index) =>
      fill(placeholder, values[index], language),
    );
    return pieces.map((piece, index) => piece + (filled[index] ?? '')).join('');
  }

  return Object.assign(tag, {
    field: (name: string) => fragment(placeholdersOf(['', ':*'], language)[0]?.spell(name) ?? ''),
    contains: (text: string) => pattern([ANY], text),
    startsWith: (text: string) => pattern([], text),
    clause(query: string) {
      const { type } = parsed({ query, language }, {});
      if (type === 'dsl') throw new TypeError('Query DSL cannot be a clause of a Lucene query.');
      return fragment(type === 'all' ? '*:*' : `(${query})`);
    },
  });
}

/** Writes KQL. No interpolated value can add a clause or a wildcard. */
export const kql: QueryTag = /* @__PURE__ */ createTag('kuery');

/** Writes Lucene. No interpolated value can add a clause or a wildcard. */
export const lucene: QueryTag = /* @__PURE__ */ createTag('lucene');
