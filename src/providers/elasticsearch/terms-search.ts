import { isObject, type JsonObject } from '../../query/json.js';
import { nestedPathOf } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../../index-pattern/provider.js';
import type { Narrowing } from '../narrowing.js';
import { ipRanges, numberRanges } from './prefix-ranges.js';
import { prefixRegex } from './prefix-regex.js';

/** The most buckets that one search asks for. */
const MAX_BUCKETS = 1000;
/** How many buckets to ask for where the engine cannot keep out those without the prefix. */
const BUCKETS_TO_SIFT = 500;

/** How to find the values that begin with a prefix. */
export interface PrefixSearch {
  /** The body of the `terms` aggregation. */
  terms: object;
  /** Finds the documents that hold such values, so that a bounded search spends itself on them. */
  query?: object;
}

/** Plans the search for a request. There is none if no value can answer it. */
export function prefixSearch({ field, prefix, limit }: ValueRequest): PrefixSearch | undefined {
  const { name, type, esTypes, script, lang } = field;
  const hasTerms = field.aggregatable !== false && /^(string|number|ip|boolean)$/.test(type);
  if (!hasTerms || !(limit >= 1)) return undefined;

  const size = Math.min(Math.floor(limit), MAX_BUCKETS);
  const source = field.scripted
    ? { script: { source: script, lang } }
    : // A format makes the engine spell out the longs that JSON would round.
      { field: name, ...(esTypes?.includes('long') && { format: '0' }) };
  if (!prefix) return { terms: { ...source, size } };

  const sifted = { ...source, size: Math.max(size, BUCKETS_TO_SIFT) };
  if (field.scripted || type === 'boolean' || name === '_index') return { terms: sifted };
  if (type === 'string') {
    const include = prefixRegex(prefix);
    return { terms: { ...source, size, include }, query: { regexp: { [name]: include } } };
  }
  const ranges = type === 'ip' ? ipRanges(prefix) : numberRanges(prefix, esTypes);
  const should = ranges.map((range) => ({ range: { [name]: range } }));
  return should.length ? { terms: sifted, query: { bool: { should } } } : undefined;
}

/**
 * Plans the search for values that have the prefix anywhere. It has no query, since one would read
 * every term of the field, and this way `terminate_after` bounds the work.
 */
export function anywhereSearch({ field, prefix, limit }: ValueRequest): PrefixSearch | undefined {
  if (field.type !== 'string' || field.scripted || field.name === '_index') return undefined;
  const size = Math.min(Math.floor(limit), MAX_BUCKETS);
  const include = `.+${prefixRegex(prefix)}`;
  return { terms: { field: field.name, size, include, execution_hint: 'map' } };
}

/** The `query` and `aggs` of a search for values. */
export function searchBody(
  field: Field,
  { terms, query }: PrefixSearch,
  { context, clauses, nestedClauses }: Narrowing,
): object {
  const path = nestedPathOf(field);
  const onValue = query ? [query, ...nestedClauses] : nestedClauses;
  const allOf = (filter: object[]): object => ({ bool: { filter } });
  if (path === undefined) {
    return { query: allOf([...context, ...clauses, ...onValue]), aggs: { values: { terms } } };
  }
  // Buckets count nested objects, and `reverse_nested` counts the documents that hold them.
  const values = {
    terms: { ...terms, order: [{ documents: 'desc' }, { _key: 'asc' }] },
    aggs: { documents: { reverse_nested: {} } },
  };
  const holder = { nested: { path, query: allOf(onValue), ignore_unmapped: true } };
  return {
    query: allOf([...context, ...clauses, holder]),
    aggs: {
      values: { nested: { path }, aggs: { values: { filter: allOf(onValue), aggs: { values } } } },
    },
  };
}

/** The engine widens a `float` to a double, so that 1.1 arrives as 1.100000023841858. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

function valueOf(
  { key, key_as_string: spelled }: JsonObject,
  field: Field,
): ValueSuggestion['value'] {
  if (field.type === 'boolean') return key === 1 || key === 'true';
  if (typeof key !== 'number') return String(key);
  if (Math.abs(key) > Number.MAX_SAFE_INTEGER && typeof spelled === 'string') return spelled;
  return field.esTypes?.includes('float') ? shortestFloat(key) : key;
}

/** Reads the values from the `aggregations` of a reply, if they are there. */
export function valuesIn(aggregation: unknown, field: Field): ValueSuggestion[] | undefined {
  if (!isObject(aggregation)) return undefined;
  const { buckets, values: inner, doc_count: objects } = aggregation;
  if (!Array.isArray(buckets)) return valuesIn(inner, field) ?? (objects === 0 ? [] : undefined);
  return buckets.filter(isObject).map((bucket) => ({
    value: valueOf(bucket, field),
    count: Number((isObject(bucket.documents) ? bucket.documents : bucket).doc_count),
  }));
}
