import type { PatternPart } from '../../query/ast.js';
import { joinPattern } from '../../syntax/spelling.js';
import { equality, fixed, listed, type Condition } from '../condition.js';
import { identifier, quote } from '../strings.js';

const RESERVED =
  /^(and|as|asc|by|desc|false|first|in|is|last|like|metadata|not|null|nulls|on|or|rlike|true|with)$/i;

/** The options of a search function. Those without a value are left out. */
export type Settings = Readonly<Record<string, string | number | boolean | undefined>>;

/** A field's name as a column. */
export const columnName = (name: string): string => identifier(name, RESERVED);

/** That a column has a value. */
export const exists = (column: string): Condition =>
  fixed(`${column} IS NOT NULL`, `${column} IS NULL`, { column, kind: 'exists' });

/** `==`, or `IN` for several values. */
export const equals = (column: string, value: string, left?: string): Condition =>
  equality(['IN', 'NOT IN'], column, value, left);

const fits = (column: string, left: string, test: string): Condition =>
  fixed(`${left} ${test}`, `${left} NOT ${test}`, { column, kind: 'comparison' });

/** `LIKE`. Patterns share no list, which the engine would make one automaton of and find too complex. */
export function like(column: string, pattern: readonly PatternPart[], left = column): Condition {
  const text = joinPattern(pattern, (piece) => piece.replace(/[*?\\]/g, '\\$&'));
  return fits(column, left, `LIKE ${quote(text)}`);
}

/** `RLIKE`, which takes Lucene's regular expressions. */
export const rlike = (column: string, source: string): Condition =>
  fits(column, column, `RLIKE ${quote(source)}`);

/** `CIDR_MATCH`, with one block or several. */
export const cidrMatch = (column: string, block: string): Condition =>
  listed(
    column,
    quote(block),
    (blocks, isNegated) => `${isNegated ? 'NOT ' : ''}CIDR_MATCH(${column}, ${blocks.join(', ')})`,
  );

/** A call of a search function. These are never null, and look at every value of a field. */
export function searchCall(
  name: string,
  values: readonly string[],
  settings: Settings = {},
): string {
  const pairs = Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : `${quote(key)}: ${typeof value === 'string' ? quote(value) : value}`,
  );
  return `${name}(${[...values, ...(pairs.length ? [`{${pairs.join(', ')}}`] : [])].join(', ')})`;
}

/** `MATCH`, or `MATCH_PHRASE`. */
export const match = (
  column: string,
  value: string,
  settings?: Settings,
  name = 'MATCH',
): Condition => fixed(searchCall(name, [column, value], settings), undefined, { column });
