import type { SyntaxNode } from '@lezer/common';
import {
  emptySlot,
  isInside,
  tokenBefore,
  type Cursor,
  type CursorContext,
  type Slots,
} from '../../syntax/cursor.js';
import { sourceOf } from '../../syntax/text.js';
import { typedText } from '../literal.js';
import { listOwner } from '../tree.js';
import { neighboursOf } from './neighbours.js';
import {
  CONJUNCTIONS,
  clauseSlots,
  inRange,
  inToken,
  keywordsAfter,
  nameOf,
  valueSlots,
} from './slots.js';

function slotsAt(token: SyntaxNode | undefined, cursor: Cursor): Slots {
  const { text, tree, offset } = cursor;
  if (tree.topNode.firstChild?.name === 'Json') return {};
  if (token?.parent?.name === 'Range' && token.name !== 'CloseRange') {
    return inRange(token.parent, token, cursor);
  }
  if (token && isInside(token, cursor)) {
    const isMinus = token.name === 'Prohibit' && text[token.from - 1] === ':';
    const isInnerColon = token.name === 'Colon' && !!token.prevSibling?.prevSibling;
    if (isMinus || isInnerColon || /^(Word|Phrase|Field|Stray|Regex)$/.test(token.name))
      return inToken(token, cursor);
    if (token.name.endsWith('Keyword')) {
      const slot = { from: token.from, to: token.to, prefix: text.slice(token.from, offset) };
      return { keyword: { ...slot, keywords: keywordsAfter(token.prevSibling) } };
    }
    if (token.name === 'Boost' || token.name === 'Tilde') return {};
  }
  const slot = emptySlot(offset);
  const next = tree.resolveInner(offset, 1);
  const endsClause = token?.name !== 'Colon' && /^(Clause|Range)$/.test(token?.parent?.name ?? '');
  const followsClause = endsClause || token?.name === 'CloseParen';
  const isSpaced = token?.to !== offset;
  if (/^(Word|Phrase|Field)$/.test(next.name) && (isSpaced || !followsClause)) {
    return inToken(next, cursor);
  }
  if (token?.name === 'Colon')
    return valueSlots(slot, nameOf(token.parent, text) ?? '', token, text);
  if (!followsClause || !token) {
    return {
      ...clauseSlots(slot, token, cursor),
      keyword: { ...slot, keywords: keywordsAfter(token) },
    };
  }
  const keyword = { ...slot, keywords: CONJUNCTIONS };
  if (!isSpaced) return { keyword };
  const scope = token.name === 'CloseParen' ? (token.parent ?? token) : token;
  const name =
    token.name === 'Word' &&
    !token.prevSibling &&
    !listOwner(token) &&
    typedText(sourceOf(text, token));
  const operator = name ? { from: token.to, to: offset, name } : undefined;
  return {
    ...(name && cursor.isField(name) ? {} : clauseSlots(slot, scope, cursor)),
    keyword,
    operator,
  };
}

/** Works out what can be written at a cursor in Lucene. */
export function locateInLucene(cursor: Cursor): CursorContext {
  const token = tokenBefore(cursor);
  return { ...slotsAt(token, cursor), neighbours: () => neighboursOf(token, cursor.text) };
}
