import type { SyntaxNode } from '@lezer/common';
import { EXISTS } from '../query/field-uses.js';
import {
  emptySlot,
  isInside,
  phraseEnd,
  tokenBefore,
  type Cursor,
  type CursorContext,
  type Keyword,
  type Slot,
} from '../syntax/cursor.js';
import { spellValue, type Comparator } from '../syntax/spelling.js';
import { isClosedQuote, matchAt, sourceOf } from '../syntax/text.js';
import { readLiteral } from './literal.js';
import { neighboursOf } from './neighbours.js';
import { luceneSpelling, spellBound } from './spelling.js';
import { listOwner } from './tree.js';

type Slots = Omit<CursorContext, 'neighbours'>;

const CONJUNCTIONS: readonly Keyword[] = ['and', 'or', 'not'];

/** The text of a literal that may be cut off anywhere. */
export function literalText(source: string): string {
  const quoted = source[0] === '"';
  const whole = quoted && !isClosedQuote(source) ? `${source}"` : source;
  return readLiteral(whole, 0, quoted)?.text ?? source.slice(quoted ? 1 : 0);
}

function nameOf(clause: SyntaxNode | null | undefined, text: string): string | undefined {
  const field = clause?.firstChild;
  return field?.name === 'Field' ? literalText(sourceOf(text, field)) : undefined;
}

/** The slot of the value that starts at `from`. Slashes and colons may cut it into several tokens. */
function slotFrom(from: number, token: SyntaxNode, cursor: Cursor): Slot {
  const { text, offset } = cursor;
  const rest = matchAt(/(?:[^\s()^~\]}\\]|\\[^])*/y, text, offset)?.[0] ?? '';
  const to = token.name === 'Phrase' ? phraseEnd(token, cursor) : offset + rest.length;
  return { from, to, prefix: literalText(text.slice(from, offset)) };
}

function valueSlots(slot: Slot, name: string, token: SyntaxNode, text: string): Slots {
  if (name === EXISTS) return { field: slot };
  const listed = new Set<string>();
  const owner = listOwner(token);
  if (nameOf(owner, text) === name) {
    owner?.cursor().iterate(({ name, from, to }) => {
      const isOther = (name === 'Word' || name === 'Phrase') && from !== slot.from;
      if (isOther) listed.add(literalText(text.slice(from, to)));
    });
  }
  const sign = matchAt(/[<>]=?/y, text, slot.from)?.[0] as Comparator | undefined;
  const spell = (value: string, bare: boolean): string => {
    if (sign) return luceneSpelling.compare('', sign, value).slice(1);
    return bare ? spellValue(luceneSpelling, value) : luceneSpelling.phrase(value);
  };
  return { value: { ...slot, prefix: slot.prefix.slice(sign?.length), name, listed, spell } };
}

function inRange(range: SyntaxNode, token: SyntaxNode, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const isTyping = token.name === 'Bound' && offset <= token.to;
  const prefix = literalText(text.slice(token.from, offset));
  const slot = isTyping ? { from: token.from, to: token.to, prefix } : emptySlot(offset);
  const previous = isTyping ? token.prevSibling : token;
  if (previous?.name === 'Bound') {
    const isFirst = previous.prevSibling?.name === 'OpenRange';
    return isFirst ? { keyword: { ...slot, keywords: ['to'] } } : {};
  }
  const name = nameOf(range.parent, text) ?? nameOf(listOwner(range), text);
  if (name === undefined || (token.name === 'ToKeyword' && offset <= token.to)) return {};
  return { value: { ...slot, name, listed: new Set(), spell: spellBound } };
}

/** The slots where a clause can start: values inside `field:( … )`, and fields elsewhere. */
function clauseSlots(slot: Slot, token: SyntaxNode | undefined, cursor: Cursor): Slots {
  const name = token && nameOf(listOwner(token), cursor.text);
  return token && name !== undefined ? valueSlots(slot, name, token, cursor.text) : { field: slot };
}

/** The keywords that can follow an item of a list. */
function keywordsAfter(item: SyntaxNode | null | undefined): readonly Keyword[] {
  if (item?.name === 'Clause' || item?.name === 'CloseParen') return CONJUNCTIONS;
  return /^(NotKeyword|Require|Prohibit)$/.test(item?.name ?? '') ? ['exists'] : ['not', 'exists'];
}

/** The first clause of the run of items, with no whitespace in it, that a token ends. */
function runStart(token: SyntaxNode): SyntaxNode {
  let item = token.parent?.name === 'Clause' ? token.parent : token;
  for (let before; (before = item.prevSibling) && before.to === item.from; item = before) {
    if (!/^(Clause|Stray|Prohibit)$/.test(before.name) || before.getChild('Group')) break;
    if (before.name === 'Prohibit' && before.prevSibling?.to !== before.from) break;
  }
  return item;
}

function inToken(token: SyntaxNode, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const first = runStart(token);
  const name = nameOf(first, text);
  const colon = first.getChild('Colon');
  if (name !== undefined && colon && offset >= colon.to) {
    const from = Math.min(colon.nextSibling?.from ?? colon.to, offset);
    return valueSlots(slotFrom(from, token, cursor), name, token, text);
  }
  const prefix = literalText(text.slice(token.from, offset));
  if (token.name === 'Field') {
    return { field: { from: token.from, to: token.to, prefix, clauseEnd: token.parent?.to } };
  }
  const slot = slotFrom(first.name === 'Clause' ? first.from : token.from, token, cursor);
  const slots = clauseSlots(slot, token, cursor);
  if (token.name !== 'Word') return slots;
  const isName = slots.field && offset === token.to && !listOwner(token);
  return {
    ...slots,
    keyword: { ...slot, keywords: keywordsAfter(first.prevSibling) },
    operator: isName ? { from: offset, to: offset, name: prefix } : undefined,
  };
}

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
    literalText(sourceOf(text, token));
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
