import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { fieldsFrom, likelyTimeField, type Capability } from './fields.js';
import { copiesIn, definitionsIn, openObjectsIn, type Definition } from './mapping-definitions.js';
import { sourcesIn, type MappingSource } from './mapping-sources.js';

const ANALYSED = /text$|^search_as_you_type$/;
const WITHOUT_TERMS = /^(binary|completion|percolator|rank_features?|(dense|sparse|knn)_vector)$/;
/** Current engines search the doc values of these types where they have no index. */
const SEARCHED_BY_DOC_VALUES =
  /^(keyword|boolean|ip|geo_point|date(_nanos)?|byte|short|integer|(unsigned_)?long|(half_|scaled_)?float|double)$/;

function hasCustomAnalysis({ type, parameters }: Definition, source: MappingSource): boolean {
  const { analyzer, search_analyzer: search, search_quote_analyzer: quote } = parameters;
  if (type === 'semantic_text' || type === 'icu_collation_keyword') return true;
  if (!ANALYSED.test(type)) return typeof parameters.normalizer === 'string';
  return [analyzer ?? 'default', search ?? 'standard', quote ?? 'standard'].some((name) =>
    name === 'default' ? source.hasDefaultAnalyzer : name !== 'standard',
  );
}

function capabilityOf(definition: Definition, source: MappingSource): Capability {
  const { type, parameters } = definition;
  const { format, ignore_above: ignoreAbove } = parameters;
  const isOff = (name: string): boolean => String(parameters[name]) === 'false';
  const hasDocValues = !isOff('doc_values') && !WITHOUT_TERMS.test(type);
  return {
    // Elasticsearch reports these two as keywords, and so Kibana compiles them as keywords.
    type: type === 'wildcard' || type === 'constant_keyword' ? 'keyword' : type,
    searchable: isOff('index')
      ? hasDocValues && SEARCHED_BY_DOC_VALUES.test(type)
      : type !== 'binary',
    aggregatable: ANALYSED.test(type) ? parameters.fielddata === true : hasDocValues,
    dateFormat: type.startsWith('date') && typeof format === 'string' ? format : undefined,
    ignoreAbove: Number(ignoreAbove ?? NaN) >= 0 ? Number(ignoreAbove) : undefined,
    customAnalysis: hasCustomAnalysis(definition, source),
  };
}

/**
 * Builds an index pattern from a mapping: `{ properties }`, the body that creates an index or a
 * template, or the reply of `GET /_mapping` or of a template API, for any number of indices.
 *
 * @param options The title defaults to the index names, and the time field to `@timestamp` or the
 * only date field.
 * @throws {TypeError} if there is no mapping in what is given.
 *
 * @example
 * ```ts
 * const indexPattern = indexPatternFromMapping(await client.indices.getMapping({ index: 'logs' }));
 * ```
 */
export function indexPatternFromMapping(
  mapping: object,
  options: Partial<Pick<IndexPattern, 'title' | 'timeFieldName'>> = {},
): IndexPattern {
  const sources = sourcesIn(mapping);
  if (!sources.length) {
    throw new TypeError(
      'This is not a mapping. Pass an object with "properties" or "mappings", a template, or the reply of GET /_mapping.',
    );
  }
  const capabilities = new Map<string, Capability[]>();
  const openObjects = new Set<string>();
  let partial = sources.some((source) => source.partial);
  for (const source of sources) {
    const definitions = definitionsIn(source.mappings);
    const copies = copiesIn(definitions);
    for (const [name, own] of definitions) {
      const aliasOf = own.type === 'alias' ? String(own.parameters.path) : undefined;
      const definition = aliasOf ? definitions.get(aliasOf) : own;
      if (!definition) continue;
      const place = { aliasOf, copiedFrom: copies.get(name), isMultiField: own.isMultiField };
      if (!capabilities.has(name)) capabilities.set(name, []);
      capabilities.get(name)?.push({ ...capabilityOf(definition, source), ...place });
    }
    for (const name of openObjectsIn(source.mappings, definitions)) {
      openObjects.add(name);
      // Its keys become fields at the top level too, under any name.
      partial ||= definitions.get(name)?.type === 'passthrough';
    }
  }
  const fields = fieldsFrom(capabilities);
  const { title = sources.flatMap(({ index }) => index || []).join(','), timeFieldName } = options;
  return {
    title,
    ...(timeFieldName ? { timeFieldName } : likelyTimeField(fields)),
    fields,
    ...(openObjects.size > 0 && { openObjects: [...openObjects].sort() }),
    ...(partial && { partial }),
  };
}
