/** A field of an index pattern, in the shape that Kibana and OpenSearch Dashboards store. */
export interface Field {
  /** The full, dotted name. */
  name: string;
  /** `string`, `number`, `date`, `boolean`, `ip`, `geo_point`, `conflict` and so on. */
  type: string;
  /** The mapping types behind it, such as `keyword`, `text` or `long`. */
  esTypes?: readonly string[];
  searchable?: boolean;
  aggregatable?: boolean;
  /** Whether `script` computes the value at search time. */
  scripted?: boolean;
  script?: string;
  /** The language of `script`. Default `painless`. */
  lang?: string;
  subType?: { nested?: { path: string }; multi?: { parent: string } };
  description?: string;
  /** How popular the field is. Among equally good matches, higher counts are suggested first. */
  count?: number;
  /** For a field alias, the name of the field that it points to. */
  aliasOf?: string;
  /** Other fields whose values this one holds: through `copy_to`, or as an alias with further targets in other indices. */
  copiedFrom?: readonly string[];
  /** Whether a document may hold several values. `convert` then keeps ranges from being split. */
  multiValued?: boolean;
  /** The values of `event.dataset` or `data_stream.dataset` that have this field. Default: all. */
  datasets?: readonly string[];
  /** The `format` of a date field in its mapping, such as `yyyyMMdd||epoch_second`. Default: ISO 8601 or epoch milliseconds. */
  dateFormat?: string;
  /** The mapping's `ignore_above`. Longer values are not indexed, so no query finds them. */
  ignoreAbove?: number;
  /** Whether the mapping names an analyzer or normalizer other than the default. Checks then claim nothing about its words. */
  customAnalysis?: boolean;
}

/** The definition of a runtime field, as it goes under `runtime_mappings` in a search. */
export interface RuntimeField {
  type: RuntimeType | 'composite';
  /** Without one, the value is read from the document's key of the same name. */
  script?: { source: string };
  /** The fields that a `composite` one emits. */
  fields?: Record<string, { type: RuntimeType }>;
}

type RuntimeType = 'keyword' | 'long' | 'double' | 'date' | 'ip' | 'boolean' | 'geo_point';

/** The fields of one or more indices. Treat it as immutable: look-ups are cached by `fields`. */
export interface IndexPattern {
  title: string;
  timeFieldName?: string;
  fields: readonly Field[];
  /** Whether the indices may have fields that are not listed. No field is then called unknown. */
  partial?: boolean;
  /** The objects that take any key, such as `labels`. No key of one is called unknown. */
  openObjects?: readonly string[];
  /** The runtime fields of a data view. No index has them, so send this as `runtime_mappings` with each search. */
  runtimeMappings?: Record<string, RuntimeField>;
}
