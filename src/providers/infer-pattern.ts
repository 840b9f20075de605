import { isObject } from '../query/json.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parseIp } from '../values/ip.js';
import { fieldsFrom, likelyTimeField, type Capability } from './fields.js';

/** Objects and lists deeper than this are passed over. The engines stop at 20 objects. */
const MAX_DEPTH = 40;
/** Objects that refer to each other have exponentially many paths. After this many, each is read once. */
const MAX_REPEATS = 10_000;

const ISO_DATE =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d(:?\d\d)?)?)?$/;

/** Mapping types, and the strings that could be coerced to one. */
type Kind = 'long' | 'double' | 'boolean' | 'date' | 'ip' | 'keyword' | 'text' | `"${string}"`;

const NO_VALUE =
  /^(#?n\/a|#(div\/0|value|ref|num|null)!|#name\?|n\.?a\.?|-{0,3}|[–—?]|null|nil|none|nan|undefined|unknown|\\N)$/i;

/** Whether text is one of the usual ways to say that there is no value, such as `n/a` or `-`. */
export function saysNoValue(text: string): boolean {
  return NO_VALUE.test(text);
}

function kindOfText(text: string): Kind {
  if (saysNoValue(text)) return '""';
  if (/\s/.test(text)) return 'text';
  if (ISO_DATE.test(text)) return 'date';
  if (parseIp(text) !== undefined) return 'ip';
  if (/^-?\d+$/.test(text)) return '"long"';
  if (/^-?\d+\.\d+$/.test(text)) return '"double"';
  return text === 'true' || text === 'false' ? '"boolean"' : 'keyword';
}

function kindOf(value: unknown): Kind | undefined {
  if (typeof value === 'string') return kindOfText(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'long' : 'double';
  if (typeof value === 'bigint') return 'long';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof Date ? 'date' : undefined;
}

/** The narrowest mapping type that holds every value. Strings that only look numeric stay strings. */
function esTypeOf(kinds: ReadonlySet<Kind>): string {
  const allAre = (...allowed: Kind[]): boolean =>
    [...kinds].every((kind) => kind === '""' || allowed.includes(kind));
  if (kinds.has('long') && allAre('long', '"long"')) return 'long';
  const hasNumber = kinds.has('long') || kinds.has('double');
  if (hasNumber && allAre('long', 'double', '"long"', '"double"')) return 'double';
  if (kinds.has('boolean') && allAre('boolean', '"boolean"')) return 'boolean';
  if (kinds.has('date') && allAre('date')) return 'date';
  if (kinds.has('ip') && allAre('ip')) return 'ip';
  return kinds.has('text') ? 'text' : 'keyword';
}

/** The kinds of value under each dotted name, and the names that hold `{ lat, lon }`. */
function survey(documents: readonly object[]): {
  kinds: Map<string, Set<Kind>>;
  points: Set<string>;
} {
  const kinds = new Map<string, Set<Kind>>();
  const points = new Set<string>();
  const ancestors: unknown[] = [];
  const seen = new Set<unknown>();
  let repeats = 0;

  function read(value: unknown, name: string | undefined): void {
    const kind = kindOf(value);
    if (kind && name) kinds.set(name, (kinds.get(name) ?? new Set<Kind>()).add(kind));
    if (kind || !value || typeof value !== 'object' || ancestors.length > MAX_DEPTH) return;
    const isSpent = name !== undefined && seen.has(value) && ++repeats > MAX_REPEATS;
    if (isSpent || ancestors.includes(value)) return;
    seen.add(value);
    ancestors.push(value);
    if (Array.isArray(value)) for (const item of value) read(item, name);
    else if (isObject(value)) {
      if (name && typeof value.lat === 'number' && typeof value.lon === 'number') points.add(name);
      for (const key of Object.keys(value)) read(value[key], name ? `${name}.${key}` : key);
    }
    ancestors.pop();
  }

  for (const document of documents) {
    if (repeats <= MAX_REPEATS) seen.clear();
    read(document, undefined);
  }
  return { kinds, points };
}

/**
 * Works out an index pattern from the values in some documents. Strings are keywords, unless they
 * are all dates or all IP addresses, or any has a space: then they are text, with a `.keyword`.
 * An `n/a` or its like does not count against a type.
 */
export function inferIndexPattern(documents: readonly object[]): IndexPattern {
  const { kinds, points } = survey(documents);
  const types = new Map([...kinds].map(([name, found]) => [name, esTypeOf(found)]));
  for (const name of points) if (!types.has(name)) types.set(name, 'geo_point');
  const keywords = [...types.keys()].filter((name) => types.get(name) === 'text');

  const capabilities = new Map<string, Capability[]>();
  const add = (name: string, type: string): unknown =>
    capabilities.set(name, [{ type, searchable: true, aggregatable: type !== 'text' }]);
  for (const name of keywords) add(`${name}.keyword`, 'keyword');
  for (const [name, type] of types) add(name, type);

  // A name that the documents hold has values of its own, even under another that is a field too.
  const fields = fieldsFrom(capabilities).map(({ subType, ...field }) =>
    types.has(field.name) ? field : { ...field, subType },
  );
  return { title: 'documents', ...likelyTimeField(fields), fields };
}
