import { buildEsQuery } from '../../dsl/filters/build-es-query.js';
import type { Count, CountedSearch, CountRequest } from '../../index-pattern/counting.js';
import { fieldIndex } from '../../index-pattern/field-index.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import { isObject, type JsonObject } from '../../query/json.js';
import { meaningOf, refusedCount, searchCompiler, type CompiledSearch } from '../counting.js';
import type { NarrowingOptions } from '../narrowing.js';
import type { Client } from './client.js';
import { valueAggregations, valuesFound } from './count-values.js';
import { ElasticsearchError, isRefusal, missingIndex } from './error.js';

/** A longer query could exceed the engine's limit of 1,024 clauses. */
const LONGEST_UNION = 20_000;

type Runnable = CompiledSearch & { search: CountedSearch; name: string };

const allOf = (filter: readonly object[]): object => ({ bool: { filter } });
const anyOf = (should: readonly object[]): object => ({
  bool: { should, minimum_should_match: 1 },
});

/** The documents that the aggregations read, and each search as a test of such a document. */
function scopeOf(searches: readonly Runnable[]): { scope: object; tests: object[] } {
  const [context, ...others] = new Set(searches.map(({ context }) => context));
  if (context && !others.length)
    return { scope: context, tests: searches.map(({ query }) => query) };
  // Without the union, one search over all time would have every document of the index read.
  const tests = searches.map(({ query, context }) => allOf([query, context]));
  const isShort = JSON.stringify(searches.map(({ query }) => query)).length < LONGEST_UNION;
  return { scope: isShort ? anyOf(tests) : { match_all: {} }, tests };
}

function nearestAggregations(
  request: CountRequest,
  pattern: IndexPattern,
  options: NarrowingOptions,
): object {
  const { timeRange } = request;
  const field = pattern.timeFieldName;
  if (!timeRange || !field) return {};
  const { bool } = buildEsQuery(pattern, [], [], { ...meaningOf(request, options), timeRange });
  const { gte, lte, ...reading } = bool.filter[0]?.range?.[field] ?? {};
  const side = (end: object, time: object): object => ({
    filter: { range: { [field]: { ...end, ...reading } } },
    aggs: { time },
  });
  return {
    before: side({ lt: gte }, { max: { field } }),
    after: side({ gt: lte }, { min: { field } }),
  };
}

function timeIn(side: unknown): string | undefined {
  const value = isObject(side) && isObject(side.time) ? side.time.value : undefined;
  return typeof value === 'number' ? new Date(value).toISOString() : undefined;
}

/** A reply that lacks some shards, or ran out of time, still has counts that are lower bounds. */
function partialReply(error: unknown): JsonObject {
  const reply = error instanceof ElasticsearchError ? error.cause : undefined;
  if (isObject(reply) && isObject(reply.aggregations)) return reply;
  throw error;
}

/** Answers a `CountRequest` with one `_search`, which it never repeats. */
export async function countSearches(
  client: Client,
  pattern: IndexPattern,
  request: CountRequest,
  options: NarrowingOptions,
  signal?: AbortSignal,
): Promise<Count[]> {
  const compile = searchCompiler(request, pattern, options);
  const planned = request.searches.map((search, position): Runnable | Count => {
    try {
      return { ...compile(search), search, name: `search${position}` };
    } catch (error) {
      return refusedCount(error);
    }
  });
  const answers = (answer: (search: Runnable) => Count): Count[] =>
    planned.map((one) => ('search' in one ? answer(one) : one));
  const runnable = planned.filter((one) => 'search' in one);
  if (!runnable.length) return answers(refusedCount);

  const fieldOf = ({ values }: CountedSearch) => values && fieldIndex(pattern).get(values.field);
  const { scope, tests } = scopeOf(runnable);
  const aggs = runnable.map(({ search, name }, position) => {
    const field = fieldOf(search);
    const details = {
      ...(field && valueAggregations(field, search.values?.like, pattern)),
      ...(search.nearest && nearestAggregations(request, pattern, options)),
    };
    return [name, { filter: tests[position], aggs: details }];
  });
  const body = {
    size: 0,
    track_total_hits: false,
    timeout: `${Math.ceil(Math.min(request.timeout ?? Infinity, client.timeout))}ms`,
    query: allOf([scope]),
    aggs: Object.fromEntries(aggs),
  };

  let reply: JsonObject;
  try {
    reply = await client.request('_search', body, signal).catch(partialReply);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return answers(() => refusedCount(error));
  }
  // Not `terminated_early`, which OpenSearch 3 sets on whole counts. This search has no such limit.
  const { aggregations, timed_out: timedOut } = reply;
  const shards = isObject(reply._shards) ? reply._shards : {};
  if (shards.total === 0) throw missingIndex(client.index);

  return answers(({ search, name }) => {
    const bucket = isObject(aggregations) ? aggregations[name] : undefined;
    if (!isObject(bucket) || typeof bucket.doc_count !== 'number') {
      const message = 'The reply has no "aggregations". Check that the URL leads to the cluster.';
      throw new ElasticsearchError('invalid-response', message);
    }
    const field = fieldOf(search);
    const [before, after] = [timeIn(bucket.before), timeIn(bucket.after)];
    return {
      hits: bucket.doc_count,
      ...(Boolean(timedOut || shards.failed) && { lowerBound: true }),
      ...(field && { values: valuesFound(bucket, field, search.values?.like, pattern) }),
      ...(before && { before }),
      ...(after && { after }),
    };
  });
}
