import type { SyntaxNode } from '@lezer/common';
import {
  emptySlot,
  otherValues,
  phraseEnd,
  wholeOf,
  type Cursor,
  type KeywordSlot,
  type Slot,
  type Slots,
  type ValueSlot,
} from '../../syntax/cursor.js';
import { spellValue } from '../../syntax/spelling.js';
import { LONGEST_REACH, matchAt, sourceOf } from '../../syntax/text.js';
import { typedText } from '../literal.js';
import { kqlSpelling } from '../spelling.js';
import { listOwner } from '../tree.js';
import { fieldNameFor } from './names.js';

/** The keywords that can follow a clause. */
export const CONJUNCTIONS = ['and', 'or'] as const;

function valueSlot(slot: Slot, name: string, token: SyntaxNode, text: string): ValueSlot {
  // After an empty place in the list, the next keyword was read as a part of its value.
  const read = (source: string): string => typedText(source.replace(/^(and|or)\s+/i, ''));
  const listed = otherValues(listOwner(token), slot, text, read);
  const pad = slot.from === slot.to && matchAt(/(and|or)\s/iy, text, slot.to) ? ' ' : '';
  const spell = (value: string, bare: boolean): string =>
    (bare ? spellValue(kqlSpelling, value) : kqlSpelling.phrase(value)) + pad;
  return { ...slot, name, whole: wholeOf(slot, text, typedText), listed, spell };
}

/** The slot of the literal that the cursor is in, or has just left with a space. */
function literalSlot(token: SyntaxNode, cursor: Cursor, nestedPath?: string): Slot {
  const { text, offset } = cursor;
  const source = sourceOf(text, token);
  let { from } = token;
  // A value with a colon in it is several tokens.
  for (let piece = token; token.name === 'Word' && token.from - from < LONGEST_REACH;) {
    const previous = piece.prevSibling?.name === 'Operator' && piece.prevSibling.prevSibling;
    if (!previous || previous.name !== 'Word' || /\s/.test(text.slice(previous.from, from))) break;
    from = (piece = previous).from;
  }
  const typed = text.slice(from, offset);
  const prefix = typedText(typed) + (source[0] !== '"' && /\s$/.test(typed) ? ' ' : '');
  if (offset >= token.to) return { from, to: offset, prefix };

  if (source[0] === '"') return { from, to: phraseEnd(token, cursor), prefix };

  // Unquoted text runs across spaces, so its later words may be other terms or the next field.
  const chunk = matchAt(/\S*/y, text, offset)?.[0] ?? '';
  const isInValue =
    !!chunk && fieldNameFor(token, text) !== undefined && token.nextSibling?.name !== 'Operator';
  const isWhole = isInValue || cursor.isField(typedText(source), nestedPath);
  return { from, to: isWhole ? token.to : Math.min(offset + chunk.length, token.to), prefix };
}

/** The slot for `and` or `or`, where the last word of unquoted text may be the start of one. */
function conjunctionSlot(token: SyntaxNode, { text, offset }: Cursor): KeywordSlot | undefined {
  const tail = text.slice(Math.max(token.from, offset - 4), offset);
  const prefix = /\s([a-z]*)$/i.exec(tail)?.[1];
  if (prefix === undefined || text[token.from] === '"') return undefined;
  return { from: offset - prefix.length, to: offset, prefix, keywords: CONJUNCTIONS };
}

/** The slots of a cursor in a name or a value, or just after an unquoted one. */
export function inLiteral(token: SyntaxNode, cursor: Cursor, nestedPath?: string): Slots {
  const { text, offset } = cursor;
  const slot = literalSlot(token, cursor, nestedPath);
  const name = fieldNameFor(token, text);
  const clause = token.name === 'Field' ? token.parent : token;
  const lacksConjunction = clause?.prevSibling?.name === 'Gap';
  const isNegated = clause?.prevSibling?.name === 'NotKeyword';
  const canNegate = !isNegated && clause?.parent?.name !== 'Comparison';
  const keywords = lacksConjunction ? CONJUNCTIONS : canNegate ? (['not'] as const) : [];
  const keyword =
    conjunctionSlot(token, cursor) ??
    (text[token.from] === '"' ? undefined : { ...slot, keywords });
  if (name !== undefined) {
    return { keyword, value: lacksConjunction ? undefined : valueSlot(slot, name, token, text) };
  }
  const lead = lacksConjunction ? (/\s/.test(text.charAt(slot.from - 1)) ? 'and ' : ' and ') : '';
  const clauseEnd = token.name === 'Field' && slot.to >= token.to ? clause?.to : undefined;
  const field = { ...slot, lead, clauseEnd };
  return { keyword, field, operator: offset >= token.to ? operatorSlot(token, cursor) : undefined };
}

/** The slot for the operator after a name. It replaces the one that is there. */
export function operatorSlot(token: SyntaxNode, { text, offset }: Cursor): Slots['operator'] {
  const existing = token.name === 'Field' ? token.nextSibling : null;
  const name = typedText(sourceOf(text, token));
  return { from: token.to, to: existing?.to ?? offset, name };
}

/** The slots of a cursor where an operand is expected and none is typed yet. */
export function beforeOperand(token: SyntaxNode | undefined, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const slot = emptySlot(offset);
  const name = token && fieldNameFor(token, text);
  const canNegate = token?.name !== 'NotKeyword' && token?.name !== 'Operator';
  const keyword = canNegate ? { ...slot, keywords: ['not'] as const } : undefined;
  if (!token || name === undefined) return { keyword, field: slot };
  return { keyword, value: valueSlot(slot, name, token, text) };
}
