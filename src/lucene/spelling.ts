import type { PatternPart } from '../query/ast.js';
import { isVariableName } from '../query/variables.js';
import { joinPattern, type Spelling } from '../syntax/spelling.js';

function word(parts: readonly PatternPart[]): string {
  const source = joinPattern(parts, (text) => text.replace(/[\s!():^[\]"{}~*?\\/]/g, '\\$&'));
  return /^[+-]|^(AND|OR|NOT|&&|\|\|)$/.test(source) ? `\\${source}` : source;
}

function phrase(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&')}"`;
}

/** Spells one end of a range. */
export function spellBound(text: string): string {
  if (isVariableName(text)) return phrase(text);
  if (/^[^\s\]}"\\]+$/.test(text) && text !== '*') return text;
  if (/^[^\s\]}"]*\\$/.test(text)) return text.replaceAll('\\', '\\\\');
  // Inside a range, a quote after a backslash does not end the text, even after an escaped one.
  return phrase(text).replace(/\\\\"$/, '\\u005c"');
}

/** How Lucene is written. Nothing escapes a word's leading `<` or `>`: use a phrase for those. */
export const luceneSpelling: Spelling = {
  and: 'AND',
  or: 'OR',
  not: 'NOT',
  field: (name) => word([name]),
  phrase,
  word,
  compare(field, comparator, value) {
    if (/^[\w.@+-]+$/.test(value)) return `${field}:${comparator}${value}`;
    const bound = spellBound(value);
    if (comparator[0] === '>') return `${field}:${comparator[1] ? '[' : '{'}${bound} TO *]`;
    return `${field}:[* TO ${bound}${comparator[1] ? ']' : '}'}`;
  },
  exists: (field) => `_exists_:${field}`,
};
