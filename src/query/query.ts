/** A query language, by the name that Kibana stores. `kuery` is shown as "KQL". */
export type Language = 'kuery' | 'lucene';

/** Query text and its language, in the shape that Kibana and OpenSearch Dashboards store. */
export interface Query {
  query: string;
  language: Language;
}

/** A stretch of query text, in UTF-16 offsets. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}
