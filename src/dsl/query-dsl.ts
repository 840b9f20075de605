/** An Elasticsearch or OpenSearch query, as it goes under `query` in a search request. */
export type QueryDsl = Record<string, unknown>;
