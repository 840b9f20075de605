import { isKnownDateFormat, parseDate } from '../../values/date-format.js';
import { parseIp, parseIpBlock } from '../../values/ip.js';
import { isIntegerType, parseNumber, type Ordinal } from '../../values/number.js';
import { instantOf, resolveDate, type DateContext } from '../../values/resolve-date.js';
import { always } from '../logic.js';
import { someValue } from '../read.js';
import type { Reason } from '../refusal.js';
import type { End, FieldType, Search } from './search.js';

type Interval = readonly [first: Ordinal, last: Ordinal];
type OrdinalTest = (value: Ordinal) => boolean;

/** A type whose values have a place in an order. Each method gives nothing for a malformed value. */
interface Scale {
  rejection: Reason['key'];
  /** The place of a value in a document. */
  stored(value: unknown): Ordinal | undefined;
  /** The place of a value in a query. */
  queried(text: string, context: DateContext): Ordinal | undefined;
  /** The places that equal a value in a query, where that can be more than one. */
  interval?(text: string, context: DateContext): Interval | undefined;
}

function equalsAny(
  scale: Scale,
  texts: readonly string[],
  context: DateContext,
  lenient = false,
): OrdinalTest | Reason {
  const points = new Set<Ordinal>();
  const intervals: Interval[] = [];
  for (const value of texts) {
    const point = scale.interval ? undefined : scale.queried(value, context);
    const interval: Interval | undefined =
      point === undefined ? scale.interval?.(value, context) : [point, point];
    if (!interval && lenient) continue;
    if (!interval) return { key: scale.rejection, value };
    if (interval[0] === interval[1]) points.add(interval[0]);
    else intervals.push(interval);
  }
  const [first] = points;
  if (points.size === 1 && !intervals.length) return (value) => value === first;
  return (value) => {
    for (const interval of intervals) if (value >= interval[0] && value <= interval[1]) return true;
    return points.has(value);
  };
}

function between(
  scale: Scale,
  context: DateContext,
  lower?: End,
  upper?: End,
): OrdinalTest | Reason {
  const [hasFrom, hasTo] = [lower?.inclusive, upper?.inclusive];
  const from = lower ? scale.queried(lower.text, { ...context, roundUp: !hasFrom }) : -Infinity;
  const to = upper ? scale.queried(upper.text, { ...context, roundUp: hasTo }) : Infinity;
  if (from === undefined) return { key: scale.rejection, value: lower?.text };
  if (to === undefined) return { key: scale.rejection, value: upper?.text };
  return (value) => (hasFrom ? value >= from : value > from) && (hasTo ? value <= to : value < to);
}

function testFor(scale: Scale, search: Search, context: DateContext): OrdinalTest | Reason {
  if (search.kind === 'exists') return between(scale, context);
  if (search.kind === 'range') return between(scale, context, search.lower, search.upper);
  if (search.kind === 'terms') return equalsAny(scale, search.texts, context);
  if (search.kind === 'list') return equalsAny(scale, search.texts, context, search.lenient);
  const isPlain = search.kind === 'phrase' || (search.kind === 'words' && !search.endsInPrefix);
  return isPlain ? equalsAny(scale, [search.text], context) : { key: 'rejected-value.pattern' };
}

function orderedType(scale: Scale): FieldType {
  const { stored } = scale;
  return (search, now) => {
    const test = testFor(scale, search, { now, zone: search.zone, format: search.format });
    if (typeof test !== 'function') return test;
    return someValue((value) => {
      const place = stored(value);
      return place !== undefined && test(place);
    });
  };
}

/** Numbers of a mapping type. As on an engine, stored strings are coerced and fractions cut. */
export function numberType(esType: string): FieldType {
  const isInteger = isIntegerType(esType);
  const isSingle = esType === 'float' || esType === 'half_float';
  const narrow = isInteger ? Math.trunc : isSingle ? Math.fround : Number;
  const parse = (text: string, round: (value: number) => number): Ordinal | undefined => {
    const value = parseNumber(text, esType);
    return typeof value === 'number' ? round(value) : value;
  };
  return orderedType({
    rejection: 'rejected-value.number',
    queried: (text) => parse(text, isInteger ? Number : narrow),
    stored(value) {
      if (typeof value === 'object') return undefined;
      const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
      return isExact ? narrow(value) : parse(String(value), narrow);
    },
  });
}

const truthOf = (value: unknown): number | undefined =>
  value === true || value === 'true' ? 1 : value === false || value === 'false' ? 0 : undefined;

/** Booleans, with false before true. */
export const booleanType = /* @__PURE__ */ orderedType({
  rejection: 'rejected-value.boolean',
  stored: (value) => (value === '' ? 0 : truthOf(value)),
  queried: truthOf,
});

/** IPv4 and IPv6 addresses. */
export const ipType = /* @__PURE__ */ orderedType({
  rejection: 'rejected-value.ip',
  stored: (value) => (typeof value === 'string' ? parseIp(value) : undefined),
  queried: parseIp,
  interval: parseIpBlock,
});

/** The form that most documents have, and that `Date.parse` reads several times faster. */
const JSON_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;

function storedDate(value: unknown, format?: string): number | undefined {
  if (typeof value === 'object') return value instanceof Date ? value.getTime() : undefined;
  if (!format && typeof value === 'string' && JSON_DATE.test(value)) return Date.parse(value);
  const date = parseDate(String(value), format);
  return date && instantOf(date);
}

/** Dates in the format of a mapping. One equals every instant from its start to its rounded-up end. */
export function dateType(ownFormat?: string): FieldType {
  const answer = orderedType({
    rejection: 'rejected-value.date',
    stored: (value) => storedDate(value, ownFormat),
    queried: resolveDate,
    interval(text, context) {
      const first = resolveDate(text, context);
      const last = resolveDate(text, { ...context, roundUp: true });
      return first === undefined || last === undefined ? undefined : [first, last];
    },
  });
  return (search, now) => {
    const { format = ownFormat } = search;
    if (format === undefined) return answer(search, now);
    const unknown = [ownFormat, format].find((one) => !isKnownDateFormat(one));
    if (unknown !== undefined) {
      return search.kind === 'exists'
        ? always
        : { key: 'cannot-evaluate.date-format', format: unknown };
    }
    const test = answer({ ...search, format }, now);
    const isMisfit = typeof test === 'object' && test.key === 'rejected-value.date';
    return isMisfit && ownFormat ? { ...test, key: 'rejected-value.date-format', format } : test;
  };
}
