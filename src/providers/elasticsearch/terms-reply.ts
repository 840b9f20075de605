import { nestedPathOf } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { ValueSuggestion } from '../../index-pattern/provider.js';
import { listOf, readerOf } from '../../match/read.js';
import { isObject, type JsonObject } from '../../query/json.js';
import { sourceKeyOf } from './terms-search.js';

/** The answer of a `terms` aggregation. */
export interface Terms {
  buckets: JsonObject[];
  /** How many documents have values that did not fit. */
  others: number;
}

/** Up to this many values, numbering them all costs the engine next to nothing. */
const MANY_VALUES = 1000;
/** Fewer documents than this to each value say little of how many values there are. */
const REPEATS = 100;

/** Finds the `terms` aggregation in the `aggregations` of a reply, if it is there. */
export function termsIn(aggregation: unknown): Terms | undefined {
  if (!isObject(aggregation)) return undefined;
  const { buckets, values: inner, doc_count: objects, sum_other_doc_count: others } = aggregation;
  if (Array.isArray(buckets)) {
    return { buckets: buckets.filter(isObject), others: Number(others ?? 0) };
  }
  return termsIn(inner) ?? (objects === 0 ? { buckets: [], others: 0 } : undefined);
}

/** What an answer shows of the number of values that its field has, if it shows anything. */
export function varietyIn({ buckets, others }: Terms): 'few' | 'many' | undefined {
  const counts = buckets.map((bucket) => Number(bucket.doc_count));
  // No value that was left out is more frequent than the last one that fits.
  const atLeast = counts.length + others / (counts.at(-1) ?? 1);
  if (atLeast >= MANY_VALUES) return 'many';
  const documents = counts.reduce((sum, count) => sum + count, others);
  return documents > REPEATS * atLeast ? 'few' : undefined;
}

/** The nearest `half_float`, which has 11 significant bits. */
function halfRound(value: number): number {
  const step = 2 ** Math.max(Math.floor(Math.log2(Math.abs(value))) - 10, -24);
  const steps = value / step;
  const nearest = Math.round(steps);
  // A tie goes to the even neighbour.
  return (nearest - steps === 0.5 && nearest % 2 ? nearest - 1 : nearest) * step;
}

/** The engine widens a `float` to a double, so that 1.1 arrives as 1.100000023841858. */
function shortest(value: number, round: (value: number) => number): number {
  for (let digits = 1; digits < 10 && !Number.isSafeInteger(value); digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (round(candidate) === value) return candidate;
  }
  return value;
}

/** The key of a bucket, as people write that value of the field. */
export function valueOf(
  { key, key_as_string: spelled }: JsonObject,
  { type, esTypes = [] }: Field,
): ValueSuggestion['value'] {
  if (type === 'boolean') return key === 1 || key === 'true';
  if (typeof key !== 'number') return String(key);
  if (Math.abs(key) > Number.MAX_SAFE_INTEGER && typeof spelled === 'string') return spelled;
  if (esTypes.includes('float')) return shortest(key, Math.fround);
  return esTypes.includes('half_float') ? shortest(key, halfRound) : key;
}

const countOf = (bucket: JsonObject): number =>
  Number((isObject(bucket.documents) ? bucket.documents : bucket).doc_count);

/** Reads each value from the document that came with its bucket. */
function sampledValues(buckets: JsonObject[], field: Field, key: string): ValueSuggestion[] {
  const path = nestedPathOf(field);
  const read = readerOf(path === undefined ? key : key.slice(path.length + 1));
  const counts = new Map<string, number>();
  for (const bucket of buckets) {
    const { hits } = isObject(bucket.sample) ? bucket.sample : bucket;
    const [hit] = listOf(isObject(hits) ? hits.hits : []);
    const values = isObject(hit) ? listOf(read(hit._source)).map(String) : [];
    // Where a document has several values, it is not known which of them the count is for.
    const count = values.length === 1 ? countOf(bucket) : NaN;
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + count);
  }
  return Array.from(counts, ([value, count]) => (count ? { value, count } : { value }));
}

/** The values of a field, from its buckets. */
export function valuesIn({ buckets }: Terms, field: Field): ValueSuggestion[] {
  const key = sourceKeyOf(field);
  if (key) return sampledValues(buckets, field, key);
  return buckets.map((bucket) => ({ value: valueOf(bucket, field), count: countOf(bucket) }));
}
