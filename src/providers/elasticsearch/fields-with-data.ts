import { nestedPathOf } from '../../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import { isObject } from '../../query/json.js';
import type { Client } from './client.js';
import { partialReply } from './error.js';

/** How many documents of each shard are read. */
const SAMPLE_SIZE = 2000;
const MOST_FIELDS = 5000;

function hasValue(field: Field): object {
  const query = { exists: { field: field.name } };
  const path = nestedPathOf(field);
  return path === undefined ? query : { nested: { path, query, ignore_unmapped: true } };
}

/** The fields that have a value in a sample of the documents. */
export async function fetchFieldsWithData(
  client: Client,
  pattern: IndexPattern,
  signal?: AbortSignal,
): Promise<string[]> {
  const fields = pattern.fields
    .filter(
      ({ name, scripted, searchable }) => !scripted && searchable !== false && name[0] !== '_',
    )
    .slice(0, MOST_FIELDS);
  if (!fields.length) return [];
  const body = {
    size: 0,
    terminate_after: SAMPLE_SIZE,
    timeout: `${client.timeout}ms`,
    aggs: { fields: { filters: { filters: fields.map(hasValue) } } },
  };
  const { reply, gap } = await partialReply(client.request('_search', body, signal));
  const { aggregations } = reply;
  if (gap && !aggregations) throw gap;
  const found = isObject(aggregations) && isObject(aggregations.fields) ? aggregations.fields : {};
  const buckets: unknown[] = Array.isArray(found.buckets) ? found.buckets : [];
  const isFilled = (bucket: unknown): boolean => isObject(bucket) && Number(bucket.doc_count) > 0;
  return fields.filter((_, position) => isFilled(buckets[position])).map(({ name }) => name);
}
