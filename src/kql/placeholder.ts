import type { Tree } from '@lezer/common';
import type { Span } from '../query/query.js';
import { unicodeEscape } from '../syntax/spelling.js';
import type { Placeholder } from '../syntax/placeholder.js';
import { kqlSpelling } from './spelling.js';

/** Spells a piece of unquoted text so that it forms no keyword with the text around it. */
function piece(text: string): string {
  if (/^[andort]{1,3}$/i.test(text)) return unicodeEscape(text) + text.slice(1);
  return text
    .split(/([ \u00a0])/)
    .map((part, index) => (index % 2 ? unicodeEscape(part) : kqlSpelling.word([part])))
    .join('');
}

/** Tells what a value at a span of a KQL template would be a part of. */
export function placeholderInKql({ from, to }: Span, text: string, tree: Tree): Placeholder {
  const node = tree.resolveInner(from, 1);
  if (text[node.from] === '"') {
    return {
      isWhole: false,
      isQuoted: true,
      spell: (value) => kqlSpelling.phrase(value).slice(1, -1),
    };
  }
  if (node.from < from || node.to > to) return { isWhole: false, spell: piece };
  if (node.name === 'Field') return { isWhole: false, spell: kqlSpelling.field };
  const before = node.prevSibling;
  const isCompared = before?.name === 'Operator' && text[before.from] !== ':';
  return { isWhole: !isCompared, spell: kqlSpelling.phrase };
}
