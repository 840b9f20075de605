import { editDistance, typoLimit } from '../index-pattern/edit-distance.js';
import { fieldIndex } from '../index-pattern/field-index.js';
import { fullName } from '../query/visit.js';
import type { FieldSlot, Slot } from '../syntax/cursor.js';
import { isClosedQuote, matchAt, sourceOf, spaceStart } from '../syntax/text.js';
import type { Editing, SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';

// What is typed in front of a clause joins its first word: `ho` and `method:GET` parse as
// `homethod:GET`. Suggestions must complete `ho` alone.

const CLAUSE_START = /(?:not\s+|[-+!(]\s*)*([^\s():<>"{}]{1,300})\s*[:<>]/iy;

const followsOperator = (text: string, offset: number): boolean =>
  /[:<>=]/.test(text.charAt(spaceStart(text, offset) - 1));

function isField(name: string, { context, indexPattern }: SuggestInput): boolean {
  return !!fieldIndex(indexPattern).get(fullName(name, context.nestedPath));
}

/** Whether a name is a field, the start of one, or one with a typo. */
function resemblesField(name: string, { context, indexPattern }: SuggestInput): boolean {
  const typed = fullName(name, context.nestedPath).toLowerCase();
  const slack = typoLimit(name);
  return !!indexPattern?.fields.some((field) => {
    const known = field.name.toLowerCase();
    return known.startsWith(typed) || editDistance(known, typed, slack) <= slack;
  });
}

function wasTypedInFront(slot: Slot, { query, offset }: SuggestInput, typedFrom = offset): boolean {
  const text = query.query;
  const isAtStart = /^[\s({+!-]?$/.test(text.charAt(typedFrom - 1));
  const isNew = typedFrom < offset && typedFrom <= slot.from;
  return isNew && isAtStart && !followsOperator(text, typedFrom);
}

/** Whether what follows the cursor is apart from the name that is being written. */
function isApartFromName(slot: FieldSlot, input: SuggestInput, editing?: Editing): boolean {
  const { query, offset } = input;
  if (followsOperator(query.query, slot.from)) return false;
  if (offset === slot.from || offset >= slot.to) return true;
  const whole = sourceOf(query.query, slot);
  const isTypedInFront = wasTypedInFront(slot, input, editing?.typedFrom);
  if (editing && !isTypedInFront) return false;
  const endsSegment = slot.prefix.endsWith('.') && isField(whole, input);
  if (startsClause(input) && !endsSegment) return true;
  return (isTypedInFront || slot.clauseEnd !== undefined) && !resemblesField(whole, input);
}

function startsClause(input: SuggestInput): boolean {
  const name = matchAt(CLAUSE_START, input.query.query, input.offset)?.[1];
  return name !== undefined && isField(name, input);
}

/** The `and` or `or` that is missing at the cursor, if it touches a clause or value of its own. */
export function missingConjunction(input: SuggestInput, editing?: Editing): string | undefined {
  const { query, offset, context, writer } = input;
  const { field, value } = context;
  const text = query.query;
  const slot = field ?? value;
  if (!slot || !matchAt(/[^\s)\]}:<>^~]/y, text, offset)) return undefined;
  const isInQuotes =
    offset > slot.from &&
    text[slot.from] === '"' &&
    isClosedQuote(sourceOf(text, slot)) &&
    !/\w/.test(text.charAt(slot.to));
  if (isInQuotes || (matchAt(/(and|or)\s/iy, text, offset) && !slot.prefix)) return undefined;

  const isApart = field
    ? isApartFromName(field, input, editing)
    : startsClause(input) || wasTypedInFront(slot, input, editing?.typedFrom);
  if (!isApart) return undefined;
  const isInList = !field && !followsOperator(text, slot.from);
  return ` ${writer.keywords[isInList ? 'or' : 'and']} `;
}

/** Makes a suggestion end at the cursor, and join what follows with a conjunction. */
export function endingAt(offset: number, conjunction: string, suggestion: Suggestion): Suggestion {
  const { kind, label, to, insert, cursor = insert.length } = suggestion;
  const clipped = { ...suggestion, to: Math.min(to, offset) };
  // `not`, `and` and `or` lead on to what follows by themselves.
  if (kind === 'keyword' && !label.endsWith(':')) return clipped;
  return { ...clipped, insert: insert + conjunction, cursor };
}
