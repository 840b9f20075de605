import type { QueryDsl } from 'kql-query-bar';

/** The aggregations that the panels use. */
export type Aggregation =
  | { terms: { field: string; size: number } }
  | {
      date_histogram: {
        field: string;
        fixed_interval: `${number}ms`;
        extended_bounds: { min: number; max: number };
      };
    };

/** The body of a `_search` request. */
export interface SearchBody {
  query: QueryDsl;
  size: number;
  sort?: Record<string, 'asc' | 'desc'>;
  aggs?: { result: Aggregation };
}

/** A document. `sort` holds its time in milliseconds. */
export interface Hit {
  _id: string;
  _source: object;
  sort: [number];
}

/** A value or the start of a stretch of time, with the number of its documents. */
export interface Bucket {
  key: string | number;
  doc_count: number;
}

/** The answer to a `_search` request. */
export interface SearchResponse {
  hits: { total: { value: number }; hits: Hit[] };
  aggregations?: { result: { buckets: Bucket[] } };
}

/** Runs a search on one index pattern. */
export type Engine = (body: SearchBody, signal: AbortSignal) => Promise<SearchResponse>;

const TIMEOUT = 30_000;

/** Searches Elasticsearch or OpenSearch, or a proxy in front of either. */
export function httpEngine(url: string, index: string): Engine {
  return async (body, signal) => {
    const response = await fetch(`${url.replace(/\/$/, '')}/${encodeURIComponent(index)}/_search`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...body, track_total_hits: true }),
      // The next refresh waits for this request, so it must not hang for ever.
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT)]),
    });
    if (response.ok) return response.json();
    const failure = await response.json().catch(() => undefined);
    throw new Error(
      failure?.error?.root_cause?.[0]?.reason ?? `The engine answered ${response.status}.`,
    );
  };
}
