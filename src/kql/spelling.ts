import type { PatternPart } from '../query/ast.js';
import {
  isSimpleWord,
  joinPattern,
  spellValue,
  unicodeEscape,
  type Spelling,
} from '../syntax/spelling.js';

const CONTROL_NAMES: Partial<Record<string, string>> = { '\t': '\\t', '\r': '\\r', '\n': '\\n' };

/**
 * OpenSearch Dashboards misreads `\uXXXX`, so other characters stay as they are. Only half of a
 * surrogate pair needs it, since that cannot be sent as UTF-8.
 */
function escapeControls(text: string): string {
  return text.replace(/[\t\r\n\p{Cs}]/gu, (one) => CONTROL_NAMES[one] ?? unicodeEscape(one));
}

/** Escapes unquoted text, except for a `not` at its start. */
export function escapeUnquoted(parts: readonly PatternPart[]): string {
  const source = joinPattern(parts, (text) =>
    escapeControls(text.replace(/[\\():<>"*{}]/g, '\\$&')),
  );
  // A keyword at either end would become an operator beside whatever is written next to it.
  return source.replace(/(?<=^|\s)(and|or)(?=\s|$)/gi, '\\$1');
}

function word(parts: readonly PatternPart[]): string {
  const only = parts.length === 1 && parts[0];
  if (typeof only === 'string' && isSimpleWord(only)) return only;
  return escapeUnquoted(parts).replace(
    /^(\s*)(not)(?=\s|$)/i,
    (start, space: string, not: string, _, all: string) => {
      if (not[0] === 'N') return `${space}\\${not}`;
      // `\not` reads as a line break. A tab at the end is trimmed, and keeps a space from following.
      return start === all ? `${start}\\t` : space + unicodeEscape(not) + not.slice(1);
    },
  );
}

function phrase(text: string): string {
  return `"${escapeControls(text.replace(/[\\"]/g, '\\$&'))}"`;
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
