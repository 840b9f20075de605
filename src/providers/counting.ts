import { buildEsQuery, type EsQueryOptions } from '../dsl/filters/build-es-query.js';
import type { QueryDsl } from '../dsl/query-dsl.js';
import type { Count, CountedSearch, CountRequest } from '../index-pattern/counting.js';
import { isText } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { likeness, LIKENESSES } from '../index-pattern/likeness.js';
import { analyze } from '../match/text/analyzer.js';
import type { NarrowingOptions } from './narrowing.js';

const MOST_VALUES = 50;
const MOST_WORDS = 8;

/** A search of a `CountRequest`, as Query DSL. */
export interface CompiledSearch {
  query: QueryDsl;
  /** Its filters and time range. Searches that have the same ones share this object. */
  context: QueryDsl;
}

/** The answer to a search that cannot be run. */
export function refusedCount(error: unknown): Count {
  return { hits: 0, refused: true, reason: error instanceof Error ? error.message : String(error) };
}

/** What the queries of a request mean: its own options, and the provider's where it has none. */
export function meaningOf({ options }: CountRequest, own: NarrowingOptions): EsQueryOptions {
  return {
    timeZone: options?.timeZone ?? own.timeZone,
    caseInsensitive: options?.caseInsensitive ?? own.caseInsensitive,
    defaultField: options?.defaultField ?? own.defaultField,
    queryStringOptions: options?.queryStringOptions ?? own.queryStringOptions,
    ...(options?.variables && { variables: options.variables }),
    compact: true,
    nestedIgnoreUnmapped: true,
  };
}

/** Gives a function that compiles the searches of a request, and throws for one that it cannot. */
export function searchCompiler(
  request: CountRequest,
  pattern: IndexPattern,
  own: NarrowingOptions,
): (search: CountedSearch) => CompiledSearch {
  const options = meaningOf(request, own);
  const contexts = new Map<string, QueryDsl>();
  return ({ query, withoutFilters = [], timeRange = request.timeRange }) => {
    const key = JSON.stringify([withoutFilters, timeRange]);
    let context = contexts.get(key);
    if (!context) {
      const filters = request.filters?.filter((_, position) => !withoutFilters.includes(position));
      context = buildEsQuery(pattern, [], filters, {
        ...options,
        timeRange: timeRange ?? undefined,
      });
      contexts.set(key, context);
    }
    return { query: buildEsQuery(pattern, query, [], options), context };
  };
}

/** What a field's values are compared with: the words of the text for a text field, or all of it. */
export function soughtIn(field: Field, like: string): string[] {
  return isText(field) ? analyze(like).slice(0, MOST_WORDS) : [like];
}

/** The answer to a search's `values`, from the values of its hits, each as often as it was seen. */
export function likeliestValues(seen: Iterable<unknown>, field: Field, like?: string): string[] {
  const counts = new Map<string, number>();
  for (const value of seen) {
    if (typeof value === 'object') continue;
    for (const term of isText(field) ? analyze(String(value)) : [String(value)]) {
      counts.set(term, (counts.get(term) ?? 0) + 1);
    }
  }
  const sought = like === undefined ? undefined : soughtIn(field, like);
  const rankOf = (value: string): number => {
    const kinds = sought?.flatMap((text) => likeness(text, value) ?? []);
    return kinds ? Math.min(...kinds.map((kind) => LIKENESSES.indexOf(kind))) : 0;
  };
  return Array.from(counts, ([value, count]) => ({ value, count, rank: rankOf(value) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank || b.count - a.count || (a.value < b.value ? -1 : 1))
    .slice(0, MOST_VALUES)
    .map(({ value }) => value);
}
