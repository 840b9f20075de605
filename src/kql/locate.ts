import type { SyntaxNode } from '@lezer/common';
import { parser } from '../../grammar/kql.grammar';
import { fullName } from '../query/visit.js';
import {
  emptySlot,
  isInside,
  phraseEnd,
  tokenBefore,
  type Cursor,
  type CursorContext,
  type KeywordSlot,
  type Neighbours,
  type Slot,
  type ValueSlot,
} from '../syntax/cursor.js';
import { spellValue } from '../syntax/spelling.js';
import { isClosedQuote, matchAt, sourceOf } from '../syntax/text.js';
import { readQuoted, readUnquoted } from './literal.js';
import { neighboursOf } from './neighbours.js';
import { kqlSpelling } from './spelling.js';
import { listOwner } from './tree.js';

type Slots = Omit<CursorContext, 'neighbours' | 'nestedPath'>;

const CONJUNCTIONS = ['and', 'or'] as const;
const CONJUNCTION_AHEAD = /\s*(and|or)\s/iy;
const isLiteral = (name: string): boolean =>
  name === 'Word' || name === 'Phrase' || name === 'Field';

/** The text of a literal that may be cut off anywhere. */
export function literalText(source: string): string {
  if (source[0] === '"') return readQuoted(isClosedQuote(source) ? source : `${source}"`, 0).text;
  return readUnquoted(source, 0)?.text ?? source;
}

/** The full path of the braces around a node. */
function nestedPathAt(start: SyntaxNode | null | undefined, text: string): string | undefined {
  let path: string | undefined;
  for (let node = start; node; node = node.parent) {
    const field = node.name === 'Braces' ? node.parent?.firstChild : null;
    if (field?.name !== 'Field') continue;
    const outer = literalText(sourceOf(text, field));
    path = path === undefined ? outer : fullName(path, outer);
  }
  return path;
}

/** The field that a value after `token`, or `token` itself, belongs to. */
function fieldNameFor(token: SyntaxNode, text: string): string | undefined {
  let operand: SyntaxNode | null = token;
  if (token.name === 'Field' || token.parent?.name !== 'Comparison') {
    operand = listOwner(token)?.getChild('Operator') ?? null;
  }
  for (; operand; operand = operand.prevSibling) {
    const before = operand.name === 'Operator' ? operand.prevSibling : null;
    if (!before) continue;
    const name = literalText(sourceOf(text, before));
    if (before.name === 'Field') return name;
    // In `a:1 b:`, the first value has swallowed the second field. In `a:http:`, it has not.
    const space = name.lastIndexOf(' ');
    if (space >= 0) return name.slice(space + 1);
  }
  return undefined;
}

function valueSlot(slot: Slot, name: string, token: SyntaxNode, text: string): ValueSlot {
  const listed = new Set<string>();
  listOwner(token)
    ?.cursor()
    .iterate(({ name, from, to }) => {
      // After an empty place in the list, the next keyword was read as a part of its value.
      const isOther = (name === 'Word' || name === 'Phrase') && from !== slot.from;
      if (isOther) listed.add(literalText(text.slice(from, to).replace(/^(and|or)\s+/i, '')));
    });
  const pad = slot.from === slot.to && matchAt(/(and|or)\s/iy, text, slot.to) ? ' ' : '';
  const spell = (value: string, bare: boolean): string =>
    (bare ? spellValue(kqlSpelling, value) : kqlSpelling.phrase(value)) + pad;
  return { ...slot, name, listed, spell };
}

/** The slot of the literal that the cursor is in, or has just left with a space. */
function literalSlot(token: SyntaxNode, cursor: Cursor, nestedPath?: string): Slot {
  const { text, offset } = cursor;
  const source = sourceOf(text, token);
  let { from } = token;
  // A value with a colon in it is several tokens.
  for (let piece = token; token.name === 'Word';) {
    const previous = piece.prevSibling?.name === 'Operator' && piece.prevSibling.prevSibling;
    if (!previous || previous.name !== 'Word' || /\s/.test(text.slice(previous.from, from))) break;
    from = (piece = previous).from;
  }
  const typed = text.slice(from, offset);
  const prefix = literalText(typed) + (source[0] !== '"' && /\s$/.test(typed) ? ' ' : '');
  if (offset >= token.to) return { from, to: offset, prefix };

  if (source[0] === '"') return { from, to: phraseEnd(token, cursor), prefix };

  // Text before an operator may have swallowed the field of the next clause.
  const isWhole =
    token.nextSibling?.name !== 'Operator' || cursor.isField(literalText(source), nestedPath);
  const chunk = matchAt(/\S*/y, text, offset)?.[0] ?? '';
  return { from, to: isWhole ? token.to : Math.min(offset + chunk.length, token.to), prefix };
}

/** The slot for `and` or `or`, where the last word of unquoted text may be the start of one. */
function conjunctionSlot(token: SyntaxNode, { text, offset }: Cursor): KeywordSlot | undefined {
  const tail = text.slice(Math.max(token.from, offset - 4), offset);
  const prefix = /\s([a-z]*)$/i.exec(tail)?.[1];
  if (prefix === undefined || text[token.from] === '"') return undefined;
  return { from: offset - prefix.length, to: offset, prefix, keywords: CONJUNCTIONS };
}

function inLiteral(token: SyntaxNode, cursor: Cursor, nestedPath?: string): Slots {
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
function operatorSlot(token: SyntaxNode, { text, offset }: Cursor): Slots['operator'] {
  const existing = token.name === 'Field' ? token.nextSibling : null;
  const name = literalText(sourceOf(text, token));
  return { from: token.to, to: existing?.to ?? offset, name };
}

function beforeOperand(token: SyntaxNode | undefined, cursor: Cursor): Slots {
  const { text, offset } = cursor;
  const slot = emptySlot(offset);
  const name = token && fieldNameFor(token, text);
  const canNegate = token?.name !== 'NotKeyword' && token?.name !== 'Operator';
  const keyword = canNegate ? { ...slot, keywords: ['not'] as const } : undefined;
  if (!token || name === undefined) return { keyword, field: slot };
  return { keyword, value: valueSlot(slot, name, token, text) };
}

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
