/** How a filter is shown and applied. Kibana stores more keys here, and they pass through. */
export interface FilterMeta {
  negate?: boolean;
  disabled?: boolean;
  /** A label to show in place of the filter's own description. */
  alias?: string | null;
  /** The field that the filter is about. */
  key?: string;
  /** `phrase`, `phrases`, `range`, `exists`, `geo_bounding_box`, `geo_polygon` or `custom`. */
  type?: string;
  params?: unknown;
  [other: string]: unknown;
}

/** A filter in the shape that Kibana and OpenSearch Dashboards store. */
export interface Filter {
  meta?: FilterMeta;
  /** The filter's Query DSL. Older filters hold it at the top level instead. */
  query?: Record<string, unknown>;
  [other: string]: unknown;
}

/** A stretch of time, with both ends included. Each end is an ISO 8601 date or date math. */
export interface TimeRange {
  from: string;
  to: string;
}
