import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { Explanation } from '../../syntax/defects.js';
import {
  explainUnclosedQuote,
  explainUnopenedQuote,
  swallowsNextPhrase,
} from '../../syntax/quotes.js';
import { respell } from '../../syntax/spelling.js';
import { isClosedQuote, matchAt, sourceOf } from '../../syntax/text.js';
import { explainLegacyCall } from '../legacy/quick-fix.js';
import { kqlSpelling } from '../spelling.js';
import { clauseAt, lastValue, listOwner } from '../tree.js';
import { explainHabit } from './habits.js';
import { explainDangling, explainSeam, seamAround } from './operators.js';

/** Explains a value that brackets or quotes cut into pieces, as in `C:\Program Files (x86)`. */
export function explainBrokenValue(
  first: SyntaxNode,
  clause: SyntaxNode,
  text: string,
): Explanation {
  let to = clause.to;
  for (let gap = clause.nextSibling; gap?.name === 'Gap';) {
    const piece: SyntaxNode | null = gap.nextSibling;
    if (!piece || (piece.name === 'Comparison' && piece.from > to)) break;
    to = piece.to;
    gap = piece.nextSibling;
  }
  const raw = text.slice(first.from, to).replace(/^"([^]*)"$/, '$1');
  const character = /[(){}"]/.exec(raw)?.[0] ?? '"';
  const span = { from: first.from, to };
  return finding('special-character', span, [respell(kqlSpelling, raw)], { character });
}

function explainQuotes(left: SyntaxNode, right: SyntaxNode, text: string): Explanation | undefined {
  if (left.name === 'Phrase' && swallowsNextPhrase(sourceOf(text, left))) {
    return explainUnclosedQuote(left, text);
  }
  const phrase = sourceOf(text, right);
  const closesWord = /^"(\s*$|\s*\)|\s+(and|or)\s)/i.test(phrase);
  if (left.name === 'Word' && left.to === right.from && closesWord) {
    return explainUnopenedQuote(left, text);
  }
  if (right.name === 'Phrase' && !isClosedQuote(phrase)) return explainUnclosedQuote(right, text);
  return undefined;
}

/** Explains two operands with no operator between them. */
export function explainGap(gap: SyntaxNode, text: string): Explanation {
  const previous = gap.prevSibling ?? gap;
  const clause = clauseAt(previous, 'lastChild');
  const left = lastValue(clause);
  const right = gap.nextSibling ?? gap;
  const habit =
    (left === clause ? explainLegacyCall(left, right, text) : undefined) ??
    explainHabit(clause, text, right.from) ??
    explainQuotes(left, right, text);
  if (habit) return habit;

  const suffix = left.to === right.from && matchAt(/(?:[~^][\d.]*)+/y, text, right.from);
  if (suffix) {
    const span = { from: right.from, to: right.from + suffix[0].length };
    return finding('lucene-syntax.suffix', span, ['']);
  }

  const seam = seamAround(text, right.from, left.name === 'Word' ? left.from : left.to);
  if (matchAt(/[)}]|$/y, text, seam.to)) return explainDangling(right, text);
  const inList = !!listOwner(gap);
  const isBare = !sourceOf(text, seam).trim();
  const cutsValue =
    left.to === right.from
      ? left.name === 'Word' || (left.name === 'Phrase' && right.name === 'Word')
      : left.name === 'Word' && left !== clause && right.name !== 'Phrase';
  if (isBare && cutsValue && !/[:<>]/.test(right.name === 'Group' ? sourceOf(text, right) : '')) {
    return explainBrokenValue(left, previous, text);
  }
  // What stands directly after the seam may have defects of its own.
  return { ...explainSeam(seam, text, seam.from > left.from, inList), covers: seam.to + 1 };
}
