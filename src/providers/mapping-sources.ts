import { isObject, objectEntries, type JsonObject } from '../query/json.js';

/** The engines stop at 20 objects by default. The bound keeps odd input from overflowing the stack. */
export const MAX_MAPPING_DEPTH = 200;

/** What gives one index its fields. */
export interface MappingSource {
  /** The name of the index, or the names that a template applies to. */
  index?: string;
  /** Where two define a field, the later one holds. */
  mappings: JsonObject[];
  /** Whether the settings replace the analyzer of text fields that name none. */
  hasDefaultAnalyzer?: boolean;
  /** Whether it is composed of templates that were not given. */
  partial?: boolean;
}

const DATA_STREAM = { properties: { '@timestamp': { type: 'date' } } };

/** Whether a value is what `GET /_mapping` gives for one index, and so no list of fields. */
function isIndex(value: unknown): boolean {
  if (!isObject(value) || !isObject(value.mappings)) return false;
  return Object.keys(value).length === 1 && typeof value.mappings.type !== 'string';
}

/** Settings may be objects within objects, dotted keys, or a mix of both. */
function setsDefaultAnalyzer(settings: unknown, path = '', depth = 0): boolean {
  if (/^(index\.)?analysis\.analyzer\.default(_search)?\./.test(path)) return true;
  if (!isObject(settings) || depth > 3) return false;
  return Object.entries(settings).some(([key, inner]) =>
    setsDefaultAnalyzer(inner, `${path}${key}.`, depth + 1),
  );
}

/** The templates in a reply of `GET /_index_template` or `GET /_component_template`, by name. */
function templatesIn(reply: JsonObject, kind: string): Map<unknown, JsonObject> {
  const list = reply[`${kind}s`];
  const entries = Array.isArray(list) ? list.filter(isObject) : [];
  return new Map(
    entries.flatMap(({ name, [kind]: body }) => (isObject(body) ? [[name, body]] : [])),
  );
}

function composed(
  { template, composed_of: names, data_stream: dataStream }: JsonObject,
  components: ReadonlyMap<unknown, JsonObject>,
  depth: number,
): MappingSource {
  const used = Array.isArray(names) ? names : [];
  const parts = [...used.map((name) => components.get(name)?.template), template].filter(isObject);
  const mappings = parts.flatMap((part) => sourcesIn(part, '', depth + 1)[0]?.mappings ?? []);
  return {
    mappings: dataStream ? [DATA_STREAM, ...mappings] : mappings,
    hasDefaultAnalyzer: parts.some(({ settings }) => setsDefaultAnalyzer(settings)),
    partial: used.some((name) => !components.has(name)),
  };
}

function templateSources(body: JsonObject, depth: number): MappingSource[] {
  const components = templatesIn(body, 'component_template');
  const templates = [...templatesIn(body, 'index_template').values()];
  if (templates.length) {
    return templates.map((template) => ({
      ...composed(template, components, depth),
      index: [template.index_patterns ?? []].flat().join(','),
    }));
  }
  const isTemplate =
    Array.isArray(body.composed_of) ||
    (isObject(body.template) && typeof body.template.type !== 'string');
  const bodies = isTemplate ? [body] : [...components.values()];
  return bodies
    .map((template) => composed(template, components, depth))
    .filter(({ mappings, partial }) => mappings.length || partial);
}

/** Finds the mappings in a reply or a request body. */
export function sourcesIn(body: unknown, index?: string, depth = 0): MappingSource[] {
  if (!isObject(body) || depth > MAX_MAPPING_DEPTH) return [];
  // An index may be named "properties".
  const hasFields = [body.properties, body.runtime, body.derived].some(
    (part) => isObject(part) && typeof part.type !== 'string' && (depth > 0 || !isIndex(part)),
  );
  if (hasFields || Array.isArray(body.dynamic_templates)) return [{ index, mappings: [body] }];
  const templates = templateSources(body, depth);
  if (templates.length) return templates.map((source) => ({ index, ...source }));
  if (isObject(body.mappings)) {
    // Before version 7 a type name, such as `_doc`, stood between. A new index has no fields.
    const found = sourcesIn(body.mappings, index ?? '', depth + 1);
    const hasDefaultAnalyzer = setsDefaultAnalyzer(body.settings);
    const sources = found.length ? found : [{ index, mappings: [{}] }];
    return sources.map((source) => ({ ...source, hasDefaultAnalyzer }));
  }
  const entries = objectEntries(body);
  const isProperties =
    index === undefined && entries.some(([, { type }]) => typeof type === 'string');
  if (isProperties) return [{ mappings: [{ properties: body }] }];
  return entries.flatMap(([name, inner]) => sourcesIn(inner, index ?? name, depth + 1));
}
