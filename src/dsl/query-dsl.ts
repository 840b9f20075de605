type Value = string | number | boolean;

/** One query or a list of them, as each occurrence of a `bool` query takes. */
type Clauses = QueryDsl | QueryDsl[];

/** The parameters that every kind of query with a body of its own takes. */
export type Label = { boost?: number; _name?: string };

/** The body of each kind of query. */
type Kinds = {
  bool: Label & {
    must?: Clauses;
    filter?: Clauses;
    should?: Clauses;
    must_not?: Clauses;
    minimum_should_match?: number | string;
  };
  nested: Label & {
    path: string;
    query: QueryDsl;
    score_mode?: 'none';
    ignore_unmapped?: boolean;
  };
  match_all: Label;
  match_none: Label;
  exists: { field: string };
  term: Record<string, { value: Value; case_insensitive?: boolean }>;
  terms: Record<string, Value[]>;
  wildcard: Record<string, { value: string; case_insensitive?: boolean }>;
  range: Record<
    string,
    Partial<Record<'gt' | 'gte' | 'lt' | 'lte' | 'format' | 'time_zone', string>>
  >;
  match: Record<string, Value>;
  match_phrase: Record<string, string>;
  multi_match: Label & { query: string; type?: 'phrase' | 'best_fields'; lenient?: boolean };
  query_string: Label & {
    query: string;
    fields?: string[];
    default_field?: string;
    time_zone?: string;
  };
  script: { script: { source: string; lang?: string; params?: Record<string, unknown> } };
};

/**
 * An Elasticsearch or OpenSearch query, as it goes under `query` in a search request. The official
 * clients of both take it without a cast.
 *
 * It lists the kinds of query that are compiled here; raw Query DSL passes through with any other.
 * Where a client admits only a string, KQL's `true`, `false` and `null` are typed as strings too.
 */
export type QueryDsl = {
  [Kind in keyof Kinds]: Pick<Kinds, Kind> & { [Other in Exclude<keyof Kinds, Kind>]?: never };
}[keyof Kinds];
