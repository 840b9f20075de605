import type { SyntaxNode } from '@lezer/common';
import { parser } from '../../../grammar/kql.grammar';
import {
  emptySlot,
  isInside,
  tokenBefore,
  type Cursor,
  type CursorContext,
  type Neighbours,
  type Slots,
} from '../../syntax/cursor.js';
import { matchAt } from '../../syntax/text.js';
import { fieldNameFor, nestedPathAt } from './names.js';
import { neighboursOf } from './neighbours.js';
import { CONJUNCTIONS, beforeOperand, inLiteral, operatorSlot } from './slots.js';

const CONJUNCTION_AHEAD = /\s*(and|or)\s/iy;
const isLiteral = (name: string): boolean =>
  name === 'Word' || name === 'Phrase' || name === 'Field';

function slotsAt(token: SyntaxNode | undefined, cursor: Cursor, nestedPath?: string): Slots {
  const { text, tree, offset } = cursor;
  if (token && isLiteral(token.name)) {
    const isQuoted = text[token.from] === '"';
    if (!isQuoted || isInside(token, cursor)) return inLiteral(token, cursor, nestedPath);
    const operator =
      fieldNameFor(token, text) === undefined ? operatorSlot(token, cursor) : undefined;
    return { operator, keyword: { ...emptySlot(offset), keywords: CONJUNCTIONS } };
  }
  if (token?.name === 'Close') return { keyword: { ...emptySlot(offset), keywords: CONJUNCTIONS } };
  if (token?.name.endsWith('Keyword') && offset <= token.to) {
    const keywords = token.name === 'NotKeyword' ? (['not'] as const) : CONJUNCTIONS;
    const prefix = text.slice(token.from, offset);
    return { keyword: { from: token.from, to: token.to, prefix, keywords } };
  }
  if (token && offset < token.to) return {};
  const value = token?.name === 'Operator' ? token.prevSibling : null;
  const isInValue = value?.name === 'Word' && !/\s/.test(text.slice(value.from, offset));
  if (isInValue && !matchAt(/[^\s)}]/y, text, offset)) return inLiteral(value, cursor, nestedPath);
  const next = tree.resolveInner(offset, 1);
  const touchesLiteral = isLiteral(next.name) && !matchAt(CONJUNCTION_AHEAD, text, offset);
  return touchesLiteral ? inLiteral(next, cursor, nestedPath) : beforeOperand(token, cursor);
}

function neighboursAt(token: SyntaxNode | undefined, { text, offset }: Cursor): Neighbours {
  const isEmptySlot = !token || !(isLiteral(token.name) || token.name === 'Close');
  if (!isEmptySlot || !matchAt(CONJUNCTION_AHEAD, text, offset)) return neighboursOf(token, text);
  // With no operand before it, the conjunction ahead was read as text. A stand-in puts that right.
  const filled = `${text.slice(0, offset)}"" ${text.slice(offset)}`;
  return neighboursOf(parser.parse(filled).resolveInner(offset, 1), filled);
}

/** Works out what can be written at a cursor in KQL. */
export function locateInKql(cursor: Cursor): CursorContext {
  const token = tokenBefore(cursor);
  const nestedPath = nestedPathAt(
    token?.name === 'Close' ? token.parent?.parent : token,
    cursor.text,
  );
  const neighbours = (): Neighbours => neighboursAt(token, cursor);
  return { ...slotsAt(token, cursor, nestedPath), nestedPath, neighbours };
}
