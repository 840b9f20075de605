import { isKeyword } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { Literal, RangeNode } from '../query/ast.js';
import { isLoneStar } from '../query/pattern.js';
import { rangeInZone } from './epochs.js';
import { escapePattern } from './escape.js';
import type { QueryOptions } from './options.js';
import type { QueryDsl } from './query-dsl.js';
import { scriptQuery, type Scalar, type ScriptTests } from './script.js';

/** The JSON value of a KQL literal. Numbers stay strings, so that no digit is lost. */
export function scalarOf({ text, quoted }: Literal): Scalar {
  if (quoted) return text;
  return text === 'true' || (text === 'false' ? false : text === 'null' ? null : text);
}

/** `{ [name]: value }`, which V8 builds five times more slowly when the names vary. */
function keyed<Value>(name: string, value: Value): Record<string, Value> {
  if (name === '__proto__') return { [name]: value };
  const object: Record<string, Value> = {};
  object[name] = value;
  return object;
}

function range(
  name: string,
  field: Field | undefined,
  tests: ScriptTests,
  zone?: string,
): QueryDsl {
  const ends = tests as Record<string, string>;
  const isZoned = field?.type === 'date' && zone;
  return { range: keyed(name, isZoned ? rangeInZone(ends, zone, field.dateFormat) : ends) };
}

/** The query for a comparison on one field. */
export function rangeLeaf(
  { lower, upper }: RangeNode,
  name: string,
  field: Field | undefined,
  options: QueryOptions,
): QueryDsl {
  const ends: ScriptTests = {};
  if (lower) ends[lower.inclusive ? 'gte' : 'gt'] = scalarOf(lower.value);
  if (upper) ends[upper.inclusive ? 'lte' : 'lt'] = scalarOf(upper.value);
  return field?.scripted ? scriptQuery(field, ends) : range(name, field, ends, options.timeZone);
}

/** The query for a value on one field. A scripted field has none for `*`. */
export function valueLeaf(
  literal: Literal,
  name: string,
  field: Field | undefined,
  options: QueryOptions,
): QueryDsl | undefined {
  if (isLoneStar(literal)) return field?.scripted ? undefined : { exists: { field: name } };
  const { pattern } = literal;
  if (field?.scripted) return scriptQuery(field, { value: scalarOf(literal) });

  const value = pattern ? escapePattern(pattern) : (scalarOf(literal) as string);
  if (!pattern && field?.type === 'date') {
    return range(name, field, { gte: value, lte: value }, options.timeZone);
  }
  if (isKeyword(field)) {
    const test = keyed(
      name,
      options.caseInsensitive ? { value, case_insensitive: true } : { value },
    );
    return pattern ? { wildcard: test } : { term: test };
  }
  if (pattern) return { query_string: { fields: [name], query: value } };
  return literal.quoted ? { match_phrase: keyed(name, value) } : { match: keyed(name, value) };
}

/** The query for a value without a field. */
export function freeTextLeaf(literal: Literal): QueryDsl {
  if (literal.pattern) return { query_string: { query: escapePattern(literal.pattern) } };
  const type = literal.quoted ? 'phrase' : 'best_fields';
  return { multi_match: { type, query: scalarOf(literal) as string, lenient: true } };
}
