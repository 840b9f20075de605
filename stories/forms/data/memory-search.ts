// Stands in for a cluster, so that the stories run anywhere. It knows nothing of rules.
import { QueryError, type FilterValue, type IndexPattern, type QueryDsl } from 'kql-query-bar';
import { matcherForDsl } from '../../../src/match/create-matcher.js';
import { sourceNameOf } from '../../../src/match/names.js';
import { listOf, readerOf } from '../../../src/match/read.js';

interface Hit {
  _index: string;
  _id: string;
  _source: object;
  sort: [number];
}

type Metric = keyof typeof METRICS;
type Aggregations = Record<string, Aggregation>;
type Aggregation = Partial<Record<Metric, { field: string }>> & {
  composite?: {
    sources: Record<string, { terms: { field: string } }>[];
    size: number;
    after?: object;
  };
  filters?: { filters: Record<string, QueryDsl> };
  top_hits?: { size: number };
  aggs?: Aggregations;
};

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const METRICS = {
  sum,
  avg: (values: number[]) => (values.length ? sum(values) / values.length : null),
  min: (values: number[]) => (values.length ? Math.min(...values) : null),
  max: (values: number[]) => (values.length ? Math.max(...values) : null),
};

const page = (hits: Hit[], size: number): object => ({
  hits: { total: { value: hits.length, relation: 'eq' }, hits: hits.slice(0, size) },
});

/** Answers `_search` requests from documents in memory, newest first. */
export function memorySearch(
  documents: readonly object[],
  pattern: IndexPattern,
): (body: object) => object {
  function valuesOf(name: string): (source: object) => FilterValue[] {
    const field = pattern.fields.find((one) => one.name === name);
    const read = readerOf(field ? sourceNameOf(field, pattern) : name);
    return (source) => listOf(read(source)) as FilterValue[];
  }

  function matching(query: QueryDsl, hits: Hit[]): Hit[] {
    const matches = matcherForDsl(query, pattern);
    return hits.filter(({ _index, _id, _source }) => matches({ _index, _id, ..._source }));
  }

  function split(hits: Hit[], fields: [name: string, field: string][]): [string, Hit[]][] {
    const readers = fields.map(([name, field]) => ({ name, read: valuesOf(field) }));
    const buckets = new Map<string, Hit[]>();
    for (const hit of hits) {
      const keys = readers.reduce<object[]>(
        (partial, { name, read }) =>
          partial.flatMap((key) => read(hit._source).map((value) => ({ ...key, [name]: value }))),
        [{}],
      );
      for (const key of new Set(keys.map((one) => JSON.stringify(one)))) {
        buckets.set(key, [...(buckets.get(key) ?? []), hit]);
      }
    }
    return [...buckets].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  function answer(
    { composite, filters, top_hits, aggs, ...metric }: Aggregation,
    hits: Hit[],
  ): object {
    const bucket = (own: Hit[]): object => ({ doc_count: own.length, ...answerAll(aggs, own) });
    if (top_hits) return page(hits, top_hits.size);
    if (filters) {
      const each = Object.entries(filters.filters);
      return {
        buckets: Object.fromEntries(
          each.map(([key, query]) => [key, bucket(matching(query, hits))]),
        ),
      };
    }
    if (composite) {
      const sources = composite.sources.flatMap((source) => Object.entries(source));
      const buckets = split(
        hits,
        sources.map(([name, { terms }]) => [name, terms.field]),
      )
        .filter(([key]) => key > (JSON.stringify(composite.after) ?? ''))
        .slice(0, composite.size)
        .map(([key, own]) => ({ key: JSON.parse(key), ...bucket(own) }));
      return { buckets, after_key: buckets.at(-1)?.key };
    }
    const [op, { field }] = Object.entries(metric)[0] as [Metric, { field: string }];
    const read = valuesOf(field);
    return { value: METRICS[op](hits.flatMap(({ _source }) => read(_source).map(Number))) };
  }

  function answerAll(aggs: Aggregations | undefined, hits: Hit[]): object {
    return Object.fromEntries(
      Object.entries(aggs ?? {}).map(([name, one]) => [name, answer(one, hits)]),
    );
  }

  const timeOf = valuesOf(pattern.timeFieldName ?? '');
  const all = documents
    .map((_source, at): Hit => {
      const time = Date.parse(String(timeOf(_source)[0])) || 0;
      return { _index: pattern.title, _id: String(at), _source, sort: [time] };
    })
    .sort((a, b) => b.sort[0] - a.sort[0]);

  return (body) => {
    const { query, size, aggs } = body as { query: QueryDsl; size: number; aggs?: Aggregations };
    try {
      const hits = matching(query, all);
      return { ...page(hits, size), aggregations: answerAll(aggs, hits) };
    } catch (error) {
      // The matcher refuses what an engine would, such as a word in a number field.
      if (error instanceof QueryError) return { status: 400, error: { reason: error.message } };
      throw error;
    }
  };
}
