import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { SyntaxFinding } from '../../syntax/broken-rule.js';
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

/** The operands that follow a clause with no operator before them, as long as they are `wanted`. */
function piecesAfter(
  clause: SyntaxNode,
  wanted: (piece: SyntaxNode, end: number) => boolean,
): SyntaxNode[] {
  const pieces: SyntaxNode[] = [];
  for (let last = clause; last.nextSibling?.name === 'Gap';) {
    const piece: SyntaxNode | null = last.nextSibling.nextSibling;
    if (!piece || !wanted(piece, last.to)) break;
    pieces.push((last = piece));
  }
  return pieces;
}

/** Where a value ends that may go on past brackets and quotes, but not into another clause. */
export function runEnd(clause: SyntaxNode, text: string): number {
  const goesOn = (piece: SyntaxNode, end: number): boolean =>
    piece.from === end || piece.name === 'Phrase' || !/[:<>]/.test(sourceOf(text, piece));
  return (piecesAfter(clause, goesOn).at(-1) ?? clause).to;
}

/** Explains a list whose values have only commas or spaces between them, as one mistake. */
function explainList(first: SyntaxNode, text: string): SyntaxFinding | undefined {
  const isMember = ({ name }: SyntaxNode): boolean => name === 'Word' || name === 'Phrase';
  const span = { from: first.from, to: (piecesAfter(first, isMember).at(-1) ?? first).to };
  const members = sourceOf(text, span).match(/"(?:[^"\\]|\\[^])*"|[^\s,;"][^,;"]*/g) ?? [];
  if (
    !isMember(first) ||
    members.length < 2 ||
    members.some((one) => /^(and|or|not|[&|!+-]+)(\s|$)/i.test(one))
  )
    return undefined;
  return finding('list-without-or', span, [members.map((one) => one.trim()).join(' or ')]);
}

/** Explains a value that brackets or quotes cut into pieces, as in `C:\Program Files (x86)`. */
export function explainBrokenValue(
  first: SyntaxNode,
  clause: SyntaxNode,
  text: string,
): SyntaxFinding {
  const to = runEnd(clause, text);
  const raw = text.slice(first.from, to).replace(/^"([^]*)"$/, '$1');
  const character = /[(){}"]/.exec(raw)?.[0] ?? '"';
  const span = { from: first.from, to };
  return finding('special-character', span, [respell(kqlSpelling, raw)], { character });
}

function explainQuotes(
  left: SyntaxNode,
  right: SyntaxNode,
  text: string,
): SyntaxFinding | undefined {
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
export function explainGap(gap: SyntaxNode, text: string): SyntaxFinding {
  const previous = gap.prevSibling ?? gap;
  const clause = clauseAt(previous, 'lastChild');
  const left = lastValue(clause);
  const right = gap.nextSibling ?? gap;
  const habit =
    (left.name === 'Word' ? explainLegacyCall(left, right, text) : undefined) ??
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
  const error = explainSeam(seam, text, seam.from > left.from, inList);
  // No operator belongs after the `==` of another language.
  if (isBare && text[left.to - 1] === '=') return { ...error, edits: [], covers: seam.to + 1 };
  const list = error.key === 'list-without-or' ? explainList(previous, text) : undefined;
  return list ?? { ...error, covers: seam.to + 1 };
}
