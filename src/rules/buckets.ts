import { fieldIndex } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { valueOf } from '../providers/elasticsearch/terms-reply.js';
import type { JsonObject } from '../query/json.js';
import { PAGE } from './limits.js';
import { lacks, partOf, totalOf } from './reply.js';
import { RuleError } from './rule-error.js';
import { during, type Searcher } from './searcher.js';

/** The documents that share a value in each of some fields. */
export interface Bucket {
  /** The values, as people write them. */
  key: string[];
  /** Finds the documents again. */
  query(): object;
  /** The engine's answer, with `doc_count` and the aggregations that were asked for. */
  answer: JsonObject;
}

/** What to split into buckets, and what to ask of each. */
export interface BucketRequest {
  conditions: readonly object[];
  fields: readonly string[];
  /** The property of the rule that names the fields. */
  property: string;
  aggs: object;
  limit: number;
}

function spell(value: unknown, field: Field, property: string): string {
  if (field.type === 'date' && typeof value === 'number') return new Date(value).toISOString();
  if (field.type === 'boolean') return String(value === true || value === 1 || value === 'true');
  const isLong = field.esTypes?.some((type) => type.endsWith('long'));
  if (isLong && typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    const reason = `"${field.name}" holds integers above 2^53, which JSON rounds so that they cannot be told apart. Choose a keyword field.`;
    throw new RuleError(property, reason);
  }
  return String(valueOf({ key: value }, field));
}

function hasValue(value: unknown, { name, type }: Field): object {
  const isTime = type === 'date' && typeof value === 'number';
  return isTime ? during(name, { from: value, to: value }) : { term: { [name]: { value } } };
}

/**
 * Reads buckets in the order of their keys, up to a limit. `composite` is exact over any number of
 * shards, where `terms` is not, and every engine has it for several fields.
 */
export async function readBuckets(
  searcher: Searcher,
  { conditions, fields: names, property, aggs, limit }: BucketRequest,
): Promise<{ matches: number; buckets: Bucket[]; isCut: boolean }> {
  const index = fieldIndex(searcher.indexPattern);
  const fields = names.map((name) => index.get(name) ?? { name, type: 'string' });
  const sources = names.map((field, at) => ({ [`key${at}`]: { terms: { field } } }));

  function bucketOf(answer: JsonObject): Bucket {
    const values = partOf(answer, 'key');
    const each = <Result>(read: (value: unknown, field: Field) => Result): Result[] =>
      fields.map((field, at) => read(values[`key${at}`], field));
    return {
      key: each((value, field) => spell(value, field, property)),
      query: () => ({ bool: { filter: each(hasValue) } }),
      answer,
    };
  }

  const buckets: Bucket[] = [];
  let after: JsonObject | undefined;
  for (;;) {
    // One more than the limit shows whether it was passed.
    const size = Math.min(PAGE, limit + 1 - buckets.length);
    const composite = { sources, size, ...(after && { after }) };
    const reply = await searcher.search(conditions, { aggs: { groups: { composite, aggs } } });
    const matches = totalOf(reply);
    const page = partOf(reply, 'aggregations', 'groups');
    if (!Array.isArray(page.buckets)) throw lacks('buckets');
    buckets.push(...page.buckets.map(bucketOf));
    const isCut = buckets.length > limit;
    if (isCut || page.buckets.length < size) {
      return { matches, buckets: buckets.slice(0, limit), isCut };
    }
    after = partOf(page, 'after_key');
  }
}
