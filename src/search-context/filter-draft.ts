// A filter as an editor holds it, and the way back. What the editor does not show is carried over.

import {
  existsFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  type FilterValue,
} from '../dsl/filters/builders.js';
import { partsOf } from '../dsl/filters/stored-query.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { Filter, FilterMeta } from '../query/filter.js';
import { isObject, objectEntries, type JsonObject } from '../query/json.js';
import { canonicalJson } from '../storage/shapes.js';
import { describeFilter, queryOf, readableQueryOf } from './describe-filter.js';
import { withMeta } from './edit-filters.js';

/** One end of a range. Without text it is open. */
export interface End {
  text: string;
  inclusive: boolean;
}

/** What a filter tests, as text in a form. It keeps the inputs of the other operators too. */
export interface FilterTest {
  field: string;
  operator: 'is' | 'oneOf' | 'between' | 'exists';
  values: readonly string[];
  lower: End;
  upper: End;
}

/** The test of a new filter. As in Kibana, a range includes its start and not its end. */
export const EMPTY_TEST: FilterTest = {
  field: '',
  operator: 'is',
  values: [],
  lower: { text: '', inclusive: true },
  upper: { text: '', inclusive: false },
};

const END = /^[gl]te?$/;
/** Keys of a range that leave its ends as they are. */
const RANGE_OPTION = /^(format|time_zone|relation|boost|_name)$/;
/** Keys of `meta` that describe the test, and would be false of another one. */
const ABOUT_TEST = /^(type|key|field|params|value|formattedValue|relation)$/;

/** A text box drops line breaks, and an empty one stands for no value. */
const fitsTextBox = (text: string): boolean => /^[^\r\n]+$/.test(text);

const rangeOf = (filter: Filter): JsonObject =>
  objectEntries(readableQueryOf(filter).range)[0]?.[1] ?? {};

function rangeTest(filter: Filter, field: string): FilterTest | undefined {
  const range = Object.entries(rangeOf(filter)).filter(([, value]) => value !== null);
  const test = { ...EMPTY_TEST, field, operator: 'between' as const };
  for (const [key, value] of range.filter(([key]) => !RANGE_OPTION.test(key))) {
    const side = key[0] === 'g' ? 'lower' : 'upper';
    const text = String(value);
    if (!END.test(key) || test[side].text || isObject(value) || !fitsTextBox(text))
      return undefined;
    test[side] = { text, inclusive: key.endsWith('e') };
  }
  return test;
}

/** The test of a filter, if a form can show all of it. */
export function testOf(filter: Filter): FilterTest | undefined {
  const about = describeFilter(filter);
  const dsl = readableQueryOf(filter);
  const body = Object.values(dsl)[0];
  if (about.type === 'values' && about.values.every(fitsTextBox)) {
    const { field, values } = about;
    return { ...EMPTY_TEST, field, operator: dsl.bool ? 'oneOf' : 'is', values };
  }
  if (!isObject(body) || Object.keys(body).length !== 1) return undefined;
  if (about.type === 'exists') return { ...EMPTY_TEST, field: about.field, operator: 'exists' };
  return about.type === 'range' ? rangeTest(filter, about.field) : undefined;
}

/** The values that a filter holds, with the JSON types that they have there. */
function storedValues(filter: Filter): unknown[] {
  const dsl = readableQueryOf(filter);
  const clauses = isObject(dsl.bool) ? [dsl.bool.should].flat() : [dsl];
  const phrases = clauses.flatMap((clause) =>
    isObject(clause) && isObject(clause.match_phrase) ? Object.values(clause.match_phrase) : [],
  );
  const ends = Object.entries(rangeOf(filter)).flatMap(([key, end]) =>
    END.test(key) ? [end] : [],
  );
  return [...phrases.map((phrase) => (isObject(phrase) ? phrase.query : phrase)), ...ends];
}

/** A number stays text unless JSON keeps its every digit. */
function typed(text: string, field: Field | undefined): FilterValue {
  if (field?.type === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  const number = Number(text);
  const isExact = String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return field?.type === 'number' && isExact ? number : text;
}

/** The filter for a test. While its field is that of `original`, values keep their types and a range its options. */
export function filterOf(test: FilterTest, field: Field | undefined, original?: Filter): Filter {
  const kept = original && testOf(original)?.field === test.field ? original : {};
  const stored = new Map(storedValues(kept).map((value) => [String(value), value as FilterValue]));
  const valueOf = (text: string): FilterValue => stored.get(text) ?? typed(text, field);
  const { operator, values, lower, upper } = test;
  if (operator === 'exists') return existsFilter(test.field);
  if (operator === 'is') return phraseFilter(test.field, valueOf(values[0] ?? ''));
  if (operator === 'oneOf') return phrasesFilter(test.field, values.map(valueOf));
  return rangeFilter(test.field, {
    ...(lower.text && { [lower.inclusive ? 'gte' : 'gt']: valueOf(lower.text) }),
    ...(upper.text && { [upper.inclusive ? 'lte' : 'lt']: valueOf(upper.text) }),
    ...Object.fromEntries(Object.entries(rangeOf(kept)).filter(([key]) => RANGE_OPTION.test(key))),
  });
}

/** Whether two tests ask for the same. */
export function isSameTest(a: FilterTest, b: FilterTest): boolean {
  return canonicalJson(filterOf(a, undefined)) === canonicalJson(filterOf(b, undefined));
}

/** The JSON to edit: a filter's Query DSL, or all of a filter that has none, such as a combined one. */
export function jsonOf(filter: Filter): string {
  const { alias, negate, disabled, ...meta } = filter.meta ?? {};
  const dsl = partsOf(filter) ? undefined : queryOf(filter);
  return JSON.stringify(dsl ?? { ...filter, meta }, null, 2);
}

/** The filter for edited JSON, with the `meta` that Kibana would show it by. */
export function filterOfJson(json: JsonObject): Filter {
  if (isObject(json.meta)) return json;
  const bare = { query: queryOf({ query: json }) ?? json };
  const [test, about] = [testOf(bare), describeFilter(bare)];
  if (test) return { meta: filterOf(test, undefined, bare).meta, ...bare };
  if (about.type !== 'area') return { meta: { type: 'custom' }, ...bare };
  const [type, body] = objectEntries(bare.query)[0] ?? [];
  return { meta: { type, key: about.field, params: body?.[about.field] }, ...bare };
}

/** A filter with another's test. Its state, its index and keys that are not known here stay. */
export function withTest(original: Filter, replacement: Filter): Filter {
  const { meta = {}, query, ...rest } = original;
  const { disabled, ...described } = replacement.meta ?? {};
  // Old filters hold their query at the top level.
  const isQueryAtTop = !query || !Object.keys(query).length;
  const others = Object.entries(rest).filter(([key]) => key[0] === '$' || !isQueryAtTop);
  const state = Object.entries(meta).filter(([key]) => !ABOUT_TEST.test(key));
  return {
    ...Object.fromEntries(others),
    ...replacement,
    meta: {
      ...Object.fromEntries(state),
      ...described,
      ...('field' in meta && described.key !== undefined && { field: described.key }),
      disabled: Boolean(meta.disabled ?? disabled),
    },
  };
}

/** A filter with a label and a negation. It is the same object if it has them already. */
export function withLabel(filter: Filter, label: string, negate: boolean): Filter {
  const changes: FilterMeta = {
    ...(label !== (filter.meta?.alias ?? '') && { alias: label.trim() || null }),
    ...(negate !== Boolean(filter.meta?.negate) && { negate }),
  };
  return Object.keys(changes).length ? withMeta(filter, changes) : filter;
}
