import { nestedPathOf } from '../../index-pattern/field-index.js';
import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { ValueRequest } from '../../index-pattern/provider.js';
import type { Narrowing } from '../narrowing.js';
import { ipRanges, numberRanges } from './prefix-ranges.js';
import { prefixRegex } from './prefix-regex.js';

/** The most buckets that one search asks for. */
const MAX_BUCKETS = 1000;
/** How many buckets to ask for where the engine cannot keep out those without the prefix. */
const BUCKETS_TO_SIFT = 500;
/** How many to ask for where each takes a document to be read. */
const BUCKETS_TO_READ = 100;

/** How to find the values that begin with a prefix. */
export interface PrefixSearch {
  /** The body of the `terms` aggregation. */
  terms: object;
  /** Finds the documents that hold such values, so that a bounded search spends itself on them. */
  query?: object;
}

/** What is known of a cluster and a field when a search is written. */
export interface Conditions {
  /** Whether the cluster refuses what `search.allow_expensive_queries` covers. */
  cheapOnly: boolean;
  /** Whether the field is known to have few values. */
  hasFewValues: boolean;
}

const hasType = ({ esTypes = [] }: Field, type: string): boolean => esTypes.includes(type);

/** Whether a field is a keyword in some indices and text in others, whose shards will fail. */
export const isPartlyText = (field: Field): boolean => hasType(field, 'keyword') && isText(field);

/** The key of a document that holds a field's values, if buckets do not spell them as they are. */
export function sourceKeyOf(field: Field): string | undefined {
  // OpenSearch gives the name of the index for the one, and a padded form for the other.
  const isMisspelled = hasType(field, 'constant_keyword') || hasType(field, 'version');
  return isMisspelled ? (field.aliasOf ?? field.subType?.multi?.parent ?? field.name) : undefined;
}

function hasTerms(field: Field): boolean {
  if (field.aggregatable === false && !isPartlyText(field)) return false;
  return /^(string|number|ip|boolean)$/.test(field.type) || hasType(field, 'flattened');
}

function sourceOf(field: Field): object {
  const { name, esTypes = [], script, lang } = field;
  if (field.scripted) return { script: { source: script, lang } };
  // A format spells out the longs that JSON would round, and fails if an index has fractions.
  const isLong = esTypes.some((type) => type.endsWith('long'));
  const hasFractions = esTypes.some((type) => /float|double/.test(type));
  return { field: name, ...(isLong && !hasFractions && { format: '0' }) };
}

/** Finds the documents that have any value for a field. */
export function anyValueQuery({ name, scripted }: Field): object | undefined {
  return scripted || name === '_index' ? undefined : { exists: { field: name } };
}

function stringQuery(field: Field, prefix: string): object | undefined {
  const { name } = field;
  if (!hasType(field, 'flattened')) return { regexp: { [name]: prefixRegex(prefix) } };
  // A key takes no regex, and a prefix query ignores the case of ASCII letters only.
  const value = prefix.replace(/[^ -~].*/s, '');
  return value ? { prefix: { [name]: { value, case_insensitive: true } } } : anyValueQuery(field);
}

/** Plans the search for a request. There is none if no value can answer it. */
export function prefixSearch({ field, prefix, limit }: ValueRequest): PrefixSearch | undefined {
  const { name, type, esTypes } = field;
  if (!hasTerms(field) || !(limit >= 1)) return undefined;

  const size = Math.min(Math.floor(limit), MAX_BUCKETS);
  const source = sourceOf(field);
  if (!prefix) return { terms: { ...source, size }, query: anyValueQuery(field) };

  const sifted = { ...source, size: Math.max(size, BUCKETS_TO_SIFT) };
  if (field.scripted || type === 'boolean' || name === '_index') {
    return { terms: sifted, query: anyValueQuery(field) };
  }
  if (type === 'number' || type === 'ip') {
    const ranges = type === 'ip' ? ipRanges(prefix) : numberRanges(prefix, esTypes);
    const should = ranges.map((range) => ({ range: { [name]: range } }));
    return should.length ? { terms: sifted, query: { bool: { should } } } : undefined;
  }
  const terms = sourceKeyOf(field)
    ? { ...source, size: BUCKETS_TO_READ }
    : { ...source, size, include: prefixRegex(prefix) };
  return { terms, query: stringQuery(field, prefix) };
}

/**
 * Plans the search for values that have the prefix anywhere. It has no regex query, since one would
 * read every term of the field, and this way `terminate_after` bounds the work.
 */
export function anywhereSearch({ field, prefix, limit }: ValueRequest): PrefixSearch | undefined {
  const isPlain = !field.scripted && field.name !== '_index' && !sourceKeyOf(field);
  if (field.type !== 'string' || !isPlain) return undefined;
  const size = Math.min(Math.floor(limit), MAX_BUCKETS);
  const include = `.+${prefixRegex(prefix)}`;
  return { terms: { field: field.name, size, include }, query: anyValueQuery(field) };
}

/** Whether a plan has a query that a cluster may forbid, or that a type of field may lack. */
export const matchesTerms = ({ query = {} }: PrefixSearch): boolean =>
  'regexp' in query || 'prefix' in query;

function termsAggregation(
  field: Field,
  terms: object,
  { hasFewValues }: Conditions,
): { terms: object; aggs?: object } {
  // By default the engine numbers all values after each refresh, which pays off only for a few.
  const mayNumber = hasFewValues && field.esTypes?.every((type) => type === 'keyword');
  const key = sourceKeyOf(field);
  return {
    terms: mayNumber || field.type === 'number' ? terms : { ...terms, execution_hint: 'map' },
    ...(key && { aggs: { sample: { top_hits: { size: 1, _source: [key] } } } }),
  };
}

/** The `query` and `aggs` of a search for values. */
export function searchBody(
  field: Field,
  plan: PrefixSearch,
  { context, clauses, nestedClauses }: Narrowing,
  conditions: Conditions,
): object {
  const { cheapOnly } = conditions;
  const path = nestedPathOf(field);
  const query = cheapOnly && matchesTerms(plan) ? anyValueQuery(field) : plan.query;
  const onValue = query ? [query, ...nestedClauses] : nestedClauses;
  const allOf = (filter: object[]): object => ({ bool: { filter } });
  const plain = termsAggregation(field, plan.terms, conditions);
  if (path === undefined) {
    return { query: allOf([...context, ...clauses, ...onValue]), aggs: { values: plain } };
  }
  // Buckets count nested objects, and `reverse_nested` counts the documents that hold them.
  const values = {
    terms: { ...plain.terms, order: [{ documents: 'desc' }, { _key: 'asc' }] },
    aggs: { ...plain.aggs, documents: { reverse_nested: {} } },
  };
  const holder = { nested: { path, query: allOf(onValue), ignore_unmapped: true } };
  return {
    query: allOf([...context, ...clauses, ...(cheapOnly ? [] : [holder])]),
    aggs: {
      values: { nested: { path }, aggs: { values: { filter: allOf(onValue), aggs: { values } } } },
    },
  };
}
