import type { PatternPart } from '../../query/ast.js';
import { joinPattern } from '../../syntax/spelling.js';
import { equality, fixed, listed, oneOrList, type Condition } from '../condition.js';
import { hasLetters, hasOtherLetters, identifier, quote, regexOf, textOf } from '../strings.js';

const RESERVED =
  /^(and|any|by|false|in|join|like|maxspan|not|null|of|or|regex|runs|sample|sequence|true|until|where|with)$/i;

/** A field's name. An optional field is null where no index has it, in place of an error. */
export const columnName = (name: string, isOptional: boolean): string =>
  (isOptional ? '?' : '') + identifier(name, RESERVED);

/** That a field has a value. */
export const exists = (column: string): Condition =>
  fixed(`${column} != null`, `${column} == null`, { column, kind: 'exists' });

/** `==`, or `in` for several values. */
export const equals = (column: string, value: string): Condition =>
  equality(['in', 'not in'], column, value);

/** A comparison of strings that takes one value or a list. */
export function lookup(
  column: string,
  operator: ':' | 'like' | 'like~' | 'regex',
  text: string,
): Condition {
  return listed(column, quote(text), (values, isNegated) => {
    const test = `${column} ${operator} ${oneOrList(values)}`;
    return isNegated ? `not (${test})` : test;
  });
}

/** That a string fits a pattern, which need not have a wildcard. */
export function fits(column: string, pattern: readonly PatternPart[], anyCase = false): Condition {
  const ignoreCase = anyCase && hasLetters(pattern);
  const text = joinPattern(pattern, (piece) => piece);
  const isPlain = pattern.every((part) => typeof part === 'string');
  if (isPlain && !ignoreCase) return equals(column, quote(text));
  // The reference has no escape for a wildcard, and does not say whose case is ignored.
  if (/[*?]/.test(textOf(pattern)) || (ignoreCase && hasOtherLetters(pattern))) {
    return lookup(column, 'regex', regexOf(pattern, ignoreCase));
  }
  return lookup(column, isPlain ? ':' : ignoreCase ? 'like~' : 'like', text);
}

/** `cidrMatch`, with one block or several. */
export function cidrMatch(column: string, block: string): Condition {
  return listed(
    column,
    quote(block),
    (blocks, isNegated) => `${isNegated ? 'not ' : ''}cidrMatch(${column}, ${blocks.join(', ')})`,
  );
}
