import type { Tree } from '@lezer/common';
import type { Span } from '../query/query.js';
import { unicodeEscape } from '../syntax/spelling.js';
import type { Placeholder } from '../syntax/placeholder.js';
import { sourceOf } from '../syntax/text.js';
import { escapeUnquoted, kqlSpelling } from './spelling.js';

/** Spells a piece of unquoted text so that it forms no keyword or variable with the text around it. */
function piece(text: string): string {
  if (/^(?!(?:and|or)$)[andort]{1,3}$/i.test(text)) return unicodeEscape(text) + text.slice(1);
  if (text[0] === '$') return unicodeEscape(text) + piece(text.slice(1));
  return text
    .split(/([ \u00a0])/)
    .map((part, index) => (index % 2 ? unicodeEscape(part) : escapeUnquoted([part])))
    .join('');
}

/**
 * Checks text that becomes a part of a pattern. Outside keyword fields, the engine reads a pattern
 * as Lucene, where whitespace ends a clause and KQL has no way to escape it.
 *
 * @throws {RangeError} if the text has whitespace.
 */
export function checkInKqlPattern(text: string): void {
  if (!/[ \t\r\n\u3000]/.test(text)) return;
  throw new RangeError(
    `A KQL pattern cannot hold the whitespace in ${JSON.stringify(text)}: on a text field, the engine splits it there. ` +
      'Search for a phrase, or for a keyword field pass { keyword: true } to kql.contains or kql.startsWith.',
  );
}

/** A piece of a pattern. Between spaces of the template's own, it could be one of Lucene's operators. */
function patternPiece(text: string, hasSpaces: boolean): string {
  checkInKqlPattern(text);
  if (!hasSpaces || !/^[ANDORT]{1,3}$/.test(text)) return piece(text);
  throw new RangeError(`In a KQL pattern with spaces, "${text}" could act as an operator.`);
}

/** The engine expands a star in a field name however KQL spells it, and takes `^2` for a boost. */
function inName(spell: (text: string) => string, isAlone: boolean): Placeholder {
  return {
    isWhole: false,
    spell(text) {
      if (!/\*|\^[\d.]+$/.test(text) && (text || !isAlone)) return spell(text);
      throw new RangeError(`KQL cannot escape ${JSON.stringify(text)} in the name of a field.`);
    },
  };
}

const betweenQuotes = (text: string): string => kqlSpelling.phrase(text).slice(1, -1);

/** Tells what a value at a span of a KQL template would be a part of. */
export function placeholderInKql({ from, to }: Span, text: string, tree: Tree): Placeholder {
  const node = tree.resolveInner(from, 1);
  const isQuoted = text[node.from] === '"';
  const isAlone = node.from >= from && node.to <= to;
  if (node.name === 'Field') {
    const spell = isQuoted ? betweenQuotes : isAlone ? kqlSpelling.field : piece;
    return { ...inName(spell, isAlone), isQuoted };
  }
  if (isQuoted) return { isWhole: false, isQuoted, spell: betweenQuotes };
  if (!isAlone) {
    const source = sourceOf(text, node);
    const isPattern = source.replace(/\\./g, '').includes('*');
    const hasSpaces = /\s/.test(source);
    return { isWhole: false, spell: isPattern ? (value) => patternPiece(value, hasSpaces) : piece };
  }
  const before = node.prevSibling;
  const isCompared = before?.name === 'Operator' && text[before.from] !== ':';
  return { isWhole: !isCompared, spell: kqlSpelling.phrase };
}
