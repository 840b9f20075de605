import type { QueryDsl } from '../dsl/query-dsl.js';
import type { Count, CountedSearch, CountRequest } from '../index-pattern/counting.js';
import { fieldIndex } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { matcherForDsl, type MatcherOptions } from '../match/create-matcher.js';
import { sourceNameOf } from '../match/names.js';
import { listOf, readerOf } from '../match/read.js';
import { resolveTimeRange } from '../search-context/resolve-time-range.js';
import { resolveDate } from '../values/resolve-date.js';
import { likeliestValues, meaningOf, refusedCount, searchCompiler } from './counting.js';
import type { NarrowingOptions } from './narrowing.js';

/** How long counting may hold the thread, in milliseconds, before a key press gets its turn. */
const TIME_SLICE = 12;
/** How many documents are tested between two looks at the clock. */
const BATCH = 2000;

function millisecondsOf(value: unknown, now: number): number | undefined {
  return value instanceof Date ? value.getTime() : resolveDate(String(value), { now });
}

/** Answers a `CountRequest` from documents in memory. */
export async function countDocuments(
  documents: readonly object[],
  pattern: IndexPattern,
  request: CountRequest,
  options: NarrowingOptions & Pick<MatcherOptions, 'now'>,
  signal?: AbortSignal,
): Promise<Count[]> {
  signal?.throwIfAborted();
  const { now: clock = Date.now } = options;
  const now = new Date(typeof clock === 'function' ? clock() : clock).getTime();
  const compile = searchCompiler(request, pattern, options);
  const inContext = new Map<QueryDsl, readonly object[]>();
  const deadline = performance.now() + (request.timeout ?? Infinity);
  let sliceEnd = performance.now() + TIME_SLICE;
  let isCutShort = false;

  async function matching(dsl: QueryDsl, among: readonly object[]): Promise<object[]> {
    const matches = matcherForDsl(dsl, pattern, { now });
    const found: object[] = [];
    for (let start = 0; start < among.length; start += BATCH) {
      if (performance.now() > sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
        sliceEnd = performance.now() + TIME_SLICE;
      }
      if ((isCutShort ||= performance.now() > deadline)) break;
      found.push(...among.slice(start, start + BATCH).filter(matches));
    }
    return found;
  }

  function valuesIn(hits: readonly object[], name: string): unknown[] {
    const field = fieldIndex(pattern).get(name);
    const read = readerOf(field ? sourceNameOf(field, pattern) : name);
    return hits.flatMap((hit) => listOf(read(hit)));
  }

  function nearestTimes(hits: readonly object[]): Pick<Count, 'before' | 'after'> {
    if (!request.timeRange || !pattern.timeFieldName) return {};
    const { timeZone } = meaningOf(request, options);
    const { from, to } = resolveTimeRange(request.timeRange, { now, timeZone });
    let [before, after] = [-Infinity, Infinity];
    for (const value of valuesIn(hits, pattern.timeFieldName)) {
      const time = millisecondsOf(value, now) ?? NaN;
      if (time < from) before = Math.max(before, time);
      if (time > to) after = Math.min(after, time);
    }
    return {
      ...(before > -Infinity && { before: new Date(before).toISOString() }),
      ...(after < Infinity && { after: new Date(after).toISOString() }),
    };
  }

  async function count(search: CountedSearch): Promise<Count> {
    const { query, context } = compile(search);
    const among = inContext.get(context) ?? (await matching(context, documents));
    inContext.set(context, among);
    const hits = await matching(query, among);
    const field = search.values && fieldIndex(pattern).get(search.values.field);
    return {
      hits: hits.length,
      ...(isCutShort && { lowerBound: true }),
      ...(field && {
        values: likeliestValues(valuesIn(hits, field.name), field, search.values?.like),
      }),
      ...(search.nearest && nearestTimes(hits)),
    };
  }

  const counts: Count[] = [];
  for (const search of request.searches) {
    counts.push(await count(search).catch(refusedCount));
    signal?.throwIfAborted();
  }
  return counts;
}
