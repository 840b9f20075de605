import type { SyntaxNode, Tree } from '@lezer/common';
import type { Span } from '../query/query.js';
import { unicodeEscape } from '../syntax/spelling.js';
import { sourceOf } from '../syntax/text.js';
import type { Placeholder } from '../syntax/placeholder.js';
import { luceneSpelling, spellBound } from './spelling.js';

/** A place for text, of which Lucene has no way to escape what `forbidden` matches. */
function textPlaceholder(spell: (text: string) => string, forbidden?: RegExp): Placeholder {
  return {
    isWhole: false,
    spell(text) {
      if (!forbidden?.test(text)) return spell(text);
      throw new RangeError(
        `Lucene cannot escape ${JSON.stringify(text)} at this place of a query.`,
      );
    },
  };
}

/** Spells a piece of a bound, where a backslash does not keep a space or a bracket from ending it. */
function boundPiece(text: string): string {
  return text.replace(/[^\w.@+:/-]|^[TO]/g, unicodeEscape);
}

/** Spells a piece of a word. The escapes keep it from forming a keyword or a variable. */
function piece(text: string): string {
  return luceneSpelling
    .word([text])
    .replace(/^(?=[ANDORT&|]{1,3}$)/, '\\')
    .replace(/^\$/, unicodeEscape);
}

/** Tells what a value at a span of a Lucene template would be a part of. */
export function placeholderInLucene(span: Span, text: string, tree: Tree): Placeholder {
  const node = tree.resolveInner(span.from, 1);
  return {
    ...placeholderIn(node, span, text),
    isQuoted: node.name !== 'Word' && node.name !== 'Field',
  };
}

function placeholderIn(node: SyntaxNode, { from, to }: Span, text: string): Placeholder {
  const isAlone = node.from === from && node.to === to;
  const before = text.slice(node.from, from);
  switch (node.name) {
    case 'Phrase':
      return textPlaceholder((value) => luceneSpelling.phrase(value).slice(1, -1));
    case 'JsonKey':
    case 'JsonString':
      return textPlaceholder((value) => JSON.stringify(value).slice(1, -1));
    case 'JsonLiteral':
      return textPlaceholder((value) => JSON.stringify(value));
    case 'Regex':
      // A last backslash would hide the closing slash, escaped or not, unless it is in a class.
      return textPlaceholder((value) =>
        value.replace(/[^\p{L}\p{N}]/gu, (sign) => (sign === '\\' ? '[\\\\]' : `\\${sign}`)),
      );
    case 'Bound':
      return textPlaceholder(isAlone ? spellBound : boundPiece, isAlone ? /^$/ : undefined);
    case 'Field':
      // The engine expands a star in a field name even when it is escaped.
      return textPlaceholder(piece, isAlone ? /\*|^(_exists_)?$/ : /\*/);
    case 'Word': {
      if (isAlone) return { isWhole: true, spell: luceneSpelling.phrase };
      if (/(?<!\\)[*?]/.test(sourceOf(text, node))) return textPlaceholder(piece);
      // Escaped or not, these would start or change a comparison.
      return textPlaceholder(piece, /^[<>]$/.test(before) ? /^=/ : before ? undefined : /^[<>]/);
    }
    default:
      // After `~` or `^`.
      return textPlaceholder(String, /[^\d.]/);
  }
}
