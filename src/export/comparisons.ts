// Ranges and values on numbers, booleans and dates, as comparisons that hold for the same values.

import type { Field } from '../index-pattern/index-pattern.js';
import type { End } from '../match/types/search.js';
import type { Comparator } from '../syntax/spelling.js';
import { parseDateMath } from '../values/date-math.js';
import { parseNumber } from '../values/number.js';
import { resolveDate } from '../values/resolve-date.js';
import { parseTimeZone } from '../values/time-zone.js';
import type { Search } from './ask.js';
import { mappingTypesOf } from './columns.js';

/** One side of a range. */
export interface Limit {
  operator: Comparator;
  text: string;
}

/** The sides of a range. A plain value is both, since a date stands for a stretch of time. */
export function limitsOf(search: Search): Limit[] {
  const whole: End | undefined = 'text' in search ? { ...search, inclusive: true } : undefined;
  const { lower, upper } = search.kind === 'range' ? search : { lower: whole, upper: whole };
  const limits: Limit[] = [];
  if (lower) limits.push({ operator: lower.inclusive ? '>=' : '>', text: lower.text });
  if (upper) limits.push({ operator: upper.inclusive ? '<=' : '<', text: upper.text });
  return limits;
}

/** The booleans within the sides of a range. */
export function booleansIn(limits: readonly Limit[]): string[] {
  const holds = (value: string, { operator, text }: Limit): boolean =>
    value === text ? operator.endsWith('=') : value > text === operator.startsWith('>');
  return ['false', 'true'].filter((value) => limits.every((limit) => holds(value, limit)));
}

/** A number as the engine reads it for a field, in plain digits. */
export function numberOf(text: string, field: Field): string {
  // Without a mapping type, the field may be a long, whose digits must all be kept.
  const [type] = field.esTypes ?? [];
  const value = parseNumber(text, type ?? 'long') ?? parseNumber(text);
  const isOverLong = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isOverLong ? value.toExponential() : String(value);
}

/**
 * The number to compare a field with. A `float` holds 0.1 as 0.10000000149011612, and a search
 * rounds its own 0.1 likewise, which a comparison of columns does not.
 */
export function comparedNumber(text: string, field: Field, operator: Comparator | '=='): string {
  const written = numberOf(text, field);
  if (field.esTypes?.[0] !== 'float') return written;
  const stored = Math.fround(Number(written));
  const isHarmless = /^(>=|<)$/.test(operator)
    ? stored > Number(written)
    : operator !== '==' && stored < Number(written);
  return isHarmless ? written : numberOf(String(stored), field);
}

/** Whether the engine takes the last millisecond of a rounded or incomplete date on this side. */
export const roundsUp = (operator: Comparator): boolean => operator === '>' || operator === '<=';

/** The comparison with the next millisecond that says the same as one that rounds up. */
export const pastTheEnd = (operator: Comparator): Comparator => (operator === '>' ? '>=' : '<');

/** Whether a date counts from `now`. */
export const isRelative = (text: string): boolean => text.startsWith('now');

/** One side of a range of dates as an instant in UTC, if it has one that a column can be compared with. */
export function instantLimit(
  { operator, text }: Limit,
  field: Field,
  timeZone = 'UTC',
): Limit | undefined {
  const context = { now: Date.now(), zone: parseTimeZone(timeZone), format: field.dateFormat };
  const [first, own] = [false, roundsUp(operator)].map((roundUp) =>
    resolveDate(text, { ...context, roundUp }),
  );
  if (!context.zone || own === undefined) return undefined;
  const isNanos = mappingTypesOf(field).includes('date_nanos');
  // Date math ends a stretch at its last millisecond, so a field with nanoseconds has more after it.
  const hasMath = !!parseDateMath(text, field.dateFormat)?.steps.length;
  const isStretch = own !== first && !(isNanos && hasMath);
  const date = new Date(own + Number(isStretch));
  const [earliest, latest] = isNanos ? [1970, 2261] : [0, 9999];
  const year = date.getUTCFullYear();
  if (!(year >= earliest && year <= latest) || (isNanos && /[.,]\d{4}/.test(text)))
    return undefined;
  return {
    operator: isStretch ? pastTheEnd(operator) : operator,
    text: date.toISOString().replace('.000', ''),
  };
}
