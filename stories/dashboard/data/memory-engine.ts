// Stands in for a cluster, so that the story runs anywhere. An application uses `httpEngine`.
import { matcherForDsl } from '../../../src/match/create-matcher.js';
import type { Aggregation, Bucket, Engine, Hit } from './engine.js';
import { flatten } from './flatten.js';
import type { Source } from './source.js';

const LATENCY = 120;

function countBy<Key>(keys: readonly Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function aggregate(hits: readonly Hit[], aggregation: Aggregation): Bucket[] {
  if ('terms' in aggregation) {
    const { field, size } = aggregation.terms;
    const values = hits.flatMap(({ _source }) => [...new Set(flatten(_source).get(field))]);
    return [...countBy(values)]
      .map(([key, count]) => ({ key: key as Bucket['key'], doc_count: count }))
      .sort((a, b) => b.doc_count - a.doc_count || (a.key < b.key ? -1 : 1))
      .slice(0, size);
  }
  const { fixed_interval: interval, extended_bounds: bounds } = aggregation.date_histogram;
  const width = parseInt(interval);
  const startOf = (time: number): number => Math.floor(time / width) * width;
  const counts = countBy(hits.map(({ sort: [time] }) => startOf(time)));
  const buckets: Bucket[] = [];
  for (let key = startOf(bounds.min); key <= bounds.max; key += width) {
    buckets.push({ key, doc_count: counts.get(key) ?? 0 });
  }
  return buckets;
}

/** Answers the panels' searches from documents in memory. Each arrives when its time has come. */
export function memoryEngine(documents: readonly object[], pattern: Source['pattern']): Engine {
  const timeOf = (document: object): number =>
    Date.parse(String(flatten(document).get(pattern.timeFieldName)));
  const oldestFirst = documents
    .map((_source, index): Hit => ({ _id: String(index), _source, sort: [timeOf(_source)] }))
    .sort((a, b) => a.sort[0] - b.sort[0]);

  return async ({ query, size, sort, aggs }, signal) => {
    await new Promise((resolve) => setTimeout(resolve, LATENCY));
    signal.throwIfAborted();
    const matches = matcherForDsl(query, pattern);
    const now = Date.now();
    const hits = oldestFirst.filter((hit) => hit.sort[0] <= now && matches(hit._source));
    if (sort?.[pattern.timeFieldName] === 'desc') hits.reverse();
    return {
      hits: { total: { value: hits.length }, hits: hits.slice(0, size) },
      aggregations: aggs && { result: { buckets: aggregate(hits, aggs.result) } },
    };
  };
}
