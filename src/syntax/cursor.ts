import type { SyntaxNode, Tree } from '@lezer/common';
import type { Span } from '../query/query.js';
import { isClosedQuote, sourceOf, spaceStart } from './text.js';

/** A place that a suggestion can fill: the span that it replaces, and what was typed there. */
export interface Slot extends Span {
  /** The text up to the cursor, without quotes or escapes. */
  prefix: string;
}

/** A place for a field name. */
export interface FieldSlot extends Slot {
  /** What must be written before the name, such as a missing `and`. */
  lead?: string;
  /** Where the clause ends, if the name has an operator after it already. */
  clauseEnd?: number;
}

/** A place for an operator, after a name that may be a field. */
export interface OperatorSlot extends Span {
  name: string;
}

/** A place for a value of the named field. */
export interface ValueSlot extends Slot {
  name: string;
  /** The value as it stands, on both sides of the cursor, without quotes or escapes. */
  whole: string;
  /** Whether it is one end of a range in brackets. */
  isBound?: boolean;
  /** The other values of the list that the cursor is in. */
  listed: ReadonlySet<string>;
  /** Spells a value for this place. One that is `bare` goes without quotes if it can. */
  spell(value: string, bare: boolean): string;
}

/** The words that join, negate or bound. */
export type Keyword = 'and' | 'or' | 'not' | 'to' | 'exists';

/** A place for a keyword. */
export interface KeywordSlot extends Slot {
  keywords: readonly Keyword[];
}

/** The clauses that are and-ed with the one under the cursor, as text. They may be broken. */
export interface Neighbours {
  clauses: string[];
  /** Those in the same braces as the cursor. */
  nestedClauses: string[];
}

/** What can be written at a cursor. Several slots are open where the text so far is ambiguous. */
export interface CursorContext {
  nestedPath?: string;
  field?: FieldSlot;
  operator?: OperatorSlot;
  value?: ValueSlot;
  keyword?: KeywordSlot;
  neighbours(): Neighbours;
}

/** The open slots of a context. */
export type Slots = Pick<CursorContext, 'field' | 'operator' | 'value' | 'keyword'>;

/** A cursor in a parsed text. */
export interface Cursor {
  text: string;
  tree: Tree;
  offset: number;
  /** Whether a name is a known field, inside the nested path if there is one. */
  isField(name: string, nestedPath?: string): boolean;
}

/** The token that the cursor is in or after, past any whitespace. */
export function tokenBefore({ text, tree, offset }: Cursor): SyntaxNode | undefined {
  const inner = tree.resolveInner(offset, -1);
  const token = inner.firstChild ? tree.resolveInner(spaceStart(text, offset), -1) : inner;
  return token.firstChild || token.type.isTop ? undefined : token;
}

/** Whether the cursor has not yet left a token: it is past the start, and not past a closing quote. */
export function isInside(token: SyntaxNode, { text, offset }: Cursor): boolean {
  if (offset !== token.to) return offset < token.to;
  return text[token.from] !== '"' || !isClosedQuote(sourceOf(text, token));
}

/** An empty slot at an offset. */
export function emptySlot(offset: number): Slot {
  return { from: offset, to: offset, prefix: '' };
}

/** Where the phrase that the cursor is in ends, short of any clauses that an open quote swallowed. */
export function phraseEnd(phrase: Span, { text, offset }: Cursor): number {
  const isClosed = isClosedQuote(sourceOf(text, phrase));
  if (isClosed && !/\w/.test(text.charAt(phrase.to))) return phrase.to;
  if (!isClosed && /\s/.test(text.charAt(offset))) return offset;
  const next = text.slice(offset, phrase.to).search(/\s(and|or)\s|[)}]/i);
  return next < 0 ? phrase.to : Math.max(offset, spaceStart(text, offset + next));
}

/** The values in a list, apart from the one in the slot. `read` gives the text of each. */
export function otherValues(
  list: SyntaxNode | undefined,
  slot: Slot,
  text: string,
  read: (source: string) => string,
): Set<string> {
  const values = new Set<string>();
  list?.cursor().iterate(({ name, from, to }) => {
    const isValue = name === 'Word' || name === 'Phrase';
    if (isValue && from !== slot.from) values.add(read(text.slice(from, to)));
  });
  return values;
}

/** All the text of a slot. `read` takes out its quotes and escapes. */
export function wholeOf(slot: Slot, text: string, read: (source: string) => string): string {
  // A space at the end is no part of the value, but shows that the cursor has left it.
  return /\s$/.test(slot.prefix) ? slot.prefix : read(sourceOf(text, slot));
}
