import type { SyntaxNode } from '@lezer/common';
import { EXISTS } from '../../query/field-uses.js';
import {
  emptySlot,
  otherValues,
  phraseEnd,
  wholeOf,
  type Cursor,
  type Keyword,
  type Slot,
  type Slots,
} from '../../syntax/cursor.js';
import { spellValue, type Comparator } from '../../syntax/spelling.js';
import { LONGEST_REACH, matchAt, sourceOf } from '../../syntax/text.js';
import { typedText } from '../literal.js';
import { luceneSpelling, spellBound } from '../spelling.js';
import { listOwner } from '../tree.js';

/** The keywords that can follow a clause. */
export const CONJUNCTIONS: readonly Keyword[] = ['and', 'or', 'not'];

/** The field of a clause, if it has one. */
export function nameOf(clause: SyntaxNode | null | undefined, text: string): string | undefined {
  const field = clause?.firstChild;
  return field?.name === 'Field' ? typedText(sourceOf(text, field)) : undefined;
}

/** The slot of the value that starts at `from`. Slashes and colons may cut it into several tokens. */
function slotFrom(from: number, token: SyntaxNode, cursor: Cursor): Slot {
  const { text, offset } = cursor;
  const rest = matchAt(/(?:[^\s()^~\]}\\]|\\[^])*/y, text, offset)?.[0] ?? '';
  const to = token.name === 'Phrase' ? phraseEnd(token, cursor) : offset + rest.length;
  return { from, to, prefix: typedText(text.slice(from, offset)) };
}

/** The slot for a value of a field. The values of `_exists_` are fields. */
export function valueSlots(slot: Slot, name: string, token: SyntaxNode, text: string): Slots {
  if (name === EXISTS) return { field: slot };
  const owner = listOwner(token);
  const listed = otherValues(
    nameOf(owner, text) === name ? owner : undefined,
    slot,
    text,
    typedText,
  );
  const sign = matchAt(/[<>]=?/y, text, slot.from)?.[0] as Comparator | undefined;
  const spell = (value: string, bare: boolean): string => {
    if (sign) return luceneSpelling.compare('', sign, value).slice(1);
    return bare ? spellValue(luceneSpelling, value) : luceneSpelling.phrase(value);
  };
  const prefix = slot.prefix.slice(sign?.length);
  const whole = wholeOf(slot, text, typedText).slice(sign?.length);
  return { value: { ...slot, prefix, whole, name, listed, spell } };
}

/** The slots between the brackets of a range. */
export function inRange(range: SyntaxNode, token: SyntaxNode, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const isTyping = token.name === 'Bound' && offset <= token.to;
  const prefix = typedText(text.slice(token.from, offset));
  const slot = isTyping ? { from: token.from, to: token.to, prefix } : emptySlot(offset);
  const previous = isTyping ? token.prevSibling : token;
  if (previous?.name === 'Bound') {
    const isFirst = previous.prevSibling?.name === 'OpenRange';
    return isFirst ? { keyword: { ...slot, keywords: ['to'] } } : {};
  }
  const name = nameOf(range.parent, text) ?? nameOf(listOwner(range), text);
  if (name === undefined || (token.name === 'ToKeyword' && offset <= token.to)) return {};
  const whole = wholeOf(slot, text, typedText);
  return { value: { ...slot, name, whole, isBound: true, listed: new Set(), spell: spellBound } };
}

/** The slots where a clause can start: values inside `field:( … )`, and fields elsewhere. */
export function clauseSlots(slot: Slot, token: SyntaxNode | undefined, cursor: Cursor): Slots {
  const name = token && nameOf(listOwner(token), cursor.text);
  return token && name !== undefined ? valueSlots(slot, name, token, cursor.text) : { field: slot };
}

/** The keywords that can follow an item of a list. */
export function keywordsAfter(item: SyntaxNode | null | undefined): readonly Keyword[] {
  if (item?.name === 'Clause' || item?.name === 'CloseParen') return CONJUNCTIONS;
  return /^(NotKeyword|Require|Prohibit)$/.test(item?.name ?? '') ? ['exists'] : ['not', 'exists'];
}

/** The first clause of the run of items, with no whitespace in it, that a token ends. */
function runStart(token: SyntaxNode): SyntaxNode {
  let item = token.parent?.name === 'Clause' ? token.parent : token;
  for (let before; (before = item.prevSibling) && before.to === item.from; item = before) {
    if (token.from - before.from > LONGEST_REACH) break;
    if (!/^(Clause|Stray|Prohibit)$/.test(before.name) || before.getChild('Group')) break;
    if (before.name === 'Prohibit' && before.prevSibling?.to !== before.from) break;
  }
  return item;
}

/** The slots of a cursor in a name or a value. */
export function inToken(token: SyntaxNode, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const first = runStart(token);
  const name = nameOf(first, text);
  const colon = first.getChild('Colon');
  if (name !== undefined && colon && offset >= colon.to) {
    const from = Math.min(colon.nextSibling?.from ?? colon.to, offset);
    return valueSlots(slotFrom(from, token, cursor), name, token, text);
  }
  const prefix = typedText(text.slice(token.from, offset));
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
