import type { PatternPart } from '../query/ast.js';
import {
  isSimpleWord,
  joinPattern,
  spellValue,
  unicodeEscape,
  type Spelling,
} from '../syntax/spelling.js';

const CONTROL_NAMES: Partial<Record<string, string>> = { '\t': 't', '\r': 'r', '\n': 'n' };

/** Escapes characters that cannot be seen, so that a query shows all that it searches for. */
function escapeUnseen(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u00ad\u200b\u2028\u2029\u2060\ufeff]/gu, (character) => {
    const name = CONTROL_NAMES[character];
    return name ? `\\${name}` : unicodeEscape(character);
  });
}

function word(parts: readonly PatternPart[]): string {
  const only = parts.length === 1 && parts[0];
  if (typeof only === 'string' && isSimpleWord(only)) return only;
  const source = joinPattern(parts, (text) => escapeUnseen(text.replace(/[\\():<>"*{}]/g, '\\$&')));
  // A keyword at either end would become an operator beside whatever is written next to it.
  return (
    source
      .replace(/(?<=^|\s)(and|or)(?=\s|$)/gi, '\\$1')
      // `\not` reads as a line break, so the letter is escaped in place of the word.
      .replace(/^(\s*)(n)(?=ot(\s|$))/i, (_, space: string, n: string) => space + unicodeEscape(n))
  );
}

function phrase(text: string): string {
  return `"${escapeUnseen(text.replace(/[\\"]/g, '\\$&'))}"`;
}

/** How KQL is written. It trims unquoted text, so a word cannot keep whitespace at its ends. */
export const kqlSpelling: Spelling = {
  and: 'and',
  or: 'or',
  not: 'not',
  field: (name) => (/^[^\s!+-]\S*$/.test(name) && word([name]) === name ? name : phrase(name)),
  phrase,
  word,
  compare: (field, comparator, value) => `${field} ${comparator} ${spellValue(kqlSpelling, value)}`,
  exists: (field) => `${field}:*`,
};
