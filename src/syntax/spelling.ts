import type { PatternPart } from '../query/ast.js';

/** The operators that compare a field with a value. */
export type Comparator = '<' | '<=' | '>' | '>=';

/** How a language writes the pieces of a query. Whatever text goes in stays text. */
export interface Spelling {
  and: string;
  or: string;
  not: string;
  /** A field name that means exactly that name. */
  field(name: string): string;
  /** A quoted value. */
  phrase(text: string): string;
  /** An unquoted value, or a pattern. */
  word(parts: readonly PatternPart[]): string;
  /** A comparison of a field, as spelled, with a value, as text. */
  compare(field: string, comparator: Comparator, value: string): string;
  /** The clause that a field, as spelled, has a value. */
  exists(field: string): string;
}

const SIMPLE_WORD = /^(?!(?:and|or|not|null)$)\w[\w.@-]*$/i;

/** Whether text is one word that needs no escape and has no other meaning, in either language. */
export function isSimpleWord(text: string): boolean {
  return SIMPLE_WORD.test(text);
}

/** Spells a value without quotes if it is a simple word or a number, and with them otherwise. */
export function spellValue(spelling: Spelling, text: string): string {
  const isPlain = /^[\w.@+/-]+$/.test(text) && !/^(and|or|not|null)$/i.test(text);
  return isPlain && spelling.word([text]) === text ? text : spelling.phrase(text);
}

/** Splits text into a pattern, taking each `wildcard` in it for "any text". */
export function patternOf(text: string, wildcard = '*'): PatternPart[] {
  const parts: PatternPart[] = [];
  for (let from = 0; from < text.length;) {
    const found = text.indexOf(wildcard, from);
    const to = found < 0 ? text.length : found;
    if (to > from) parts.push(text.slice(from, to));
    if (found >= 0) parts.push({ wildcard: '*' });
    from = to + 1;
  }
  return parts;
}

/** Writes a pattern, passing the text between its wildcards through `escape`. */
export function joinPattern(
  parts: readonly PatternPart[],
  escape: (text: string) => string,
): string {
  let joined = '';
  for (const part of parts) joined += typeof part === 'string' ? escape(part) : part.wildcard;
  return joined;
}

/** Writes a character as `\uXXXX`, which OpenSearch Dashboards misreads in KQL. It is a last resort. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Spells text that the user typed raw: in quotes, or escaped if it has stars to keep. */
export function respell(spelling: Spelling, raw: string): string {
  // Backslashes are the user's own escapes only if each one reads as such.
  const isEscaped = !/\\/.test(raw.replace(/\\[\\():<>"{} ]/g, '')) && !/^\\\\[^\\]+$/.test(raw);
  const text = isEscaped ? raw.replace(/\\(.)/g, '$1') : raw;
  return text.includes('*') ? spelling.word(patternOf(text)) : spelling.phrase(text);
}
