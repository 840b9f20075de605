import {
  ElasticsearchError,
  missingIndex,
  partialError,
  replyError,
} from '../providers/elasticsearch/error.js';
import { isObject, type JsonObject } from '../query/json.js';

/** A document in a reply. */
export interface Hit {
  _index: string;
  _id: string;
  _source?: JsonObject;
  fields?: JsonObject;
  sort?: unknown[];
}

/** The error for a reply that lacks a part that was asked for. */
export function lacks(part: string): ElasticsearchError {
  const message = `The reply has no "${part}". "search" must resolve to the whole JSON of the reply to _search.`;
  return new ElasticsearchError('invalid-response', message);
}

/** The object at a path in a reply. To take a missing one for "nothing found" would recover alerts. */
export function partOf(reply: JsonObject, ...path: string[]): JsonObject {
  return path.reduce((outer, key) => {
    const inner = outer[key];
    if (isObject(inner)) return inner;
    throw lacks(path.join('.'));
  }, reply);
}

/** Throws an `ElasticsearchError` unless every shard answered in time. */
export function wholeReply(reply: unknown, index: string): JsonObject {
  if (!isObject(reply)) throw lacks('hits');
  // A `search` made of `fetch` resolves to the body of an error as well.
  if (reply.error) {
    throw replyError({ status: Number(reply.status) || 500, type: 'default' }, reply, index);
  }
  const gap = partialError(reply, 200);
  if (gap) throw gap;
  const { _shards: shards, _clusters: clusters } = reply;
  if (isObject(clusters) && (clusters.partial || clusters.failed || clusters.running)) {
    const message = 'A remote cluster answered only in part.';
    throw new ElasticsearchError('shard-failure', message, { status: 200, cause: reply });
  }
  if (isObject(shards) && shards.total === 0) throw missingIndex(index);
  partOf(reply, 'hits');
  return reply;
}

/** How many documents match. */
export function totalOf(reply: JsonObject): number {
  const { total } = partOf(reply, 'hits');
  const { value, relation } = isObject(total) ? total : { value: total, relation: 'eq' };
  if (typeof value !== 'number') throw lacks('hits.total');
  if (relation !== 'gte' && !reply.terminated_early) return value;
  const message = 'The search ended before it had read every match.';
  throw new ElasticsearchError('shard-failure', message, { status: 200, cause: reply });
}

/** The documents of a reply, or of a `top_hits` aggregation. */
export function hitsOf(reply: JsonObject): Hit[] {
  const { hits } = partOf(reply, 'hits');
  if (Array.isArray(hits)) return hits;
  throw lacks('hits.hits');
}

/** The time of a hit that was sorted by it, in milliseconds since 1970. */
export function timeOf({ sort }: Hit): number {
  const time = Number(sort?.[0] ?? NaN);
  if (Number.isNaN(time)) throw lacks('sort');
  return time;
}
