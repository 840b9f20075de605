import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { fieldsFrom, likelyTimeField, type Capability } from './fields.js';
import { isObject, objectEntries, type JsonObject } from '../query/json.js';

const ANALYSED = /text$|^search_as_you_type$/;
const WITHOUT_TERMS = /^(binary|completion|percolator|rank_features?|(dense|sparse|knn)_vector)$/;
/** The engines stop at 20 objects by default. The bound keeps odd input from overflowing the stack. */
const MAX_DEPTH = 200;

/** Whether a value is what `GET /_mapping` gives for one index, and so no list of fields. */
function isIndex(value: unknown): boolean {
  if (!isObject(value) || !isObject(value.mappings)) return false;
  return Object.keys(value).length === 1 && typeof value.mappings.type !== 'string';
}

/** Finds the mappings in a response or request body, with the name of the index where it has one. */
function mappingsIn(
  body: unknown,
  index?: string,
  depth = 0,
): { index?: string; mapping: JsonObject }[] {
  if (!isObject(body) || depth > MAX_DEPTH) return [];
  // An index may be named "properties".
  const hasFields = [body.properties, body.runtime].some(
    (part) => isObject(part) && (depth > 0 || !isIndex(part)),
  );
  if (hasFields) return [{ index, mapping: body }];
  if (isObject(body.template)) return mappingsIn(body.template, index, depth + 1);
  if (isObject(body.mappings)) {
    // Before version 7 a type name, such as `_doc`, stood between. A new index has no fields.
    const found = mappingsIn(body.mappings, index ?? '', depth + 1);
    return found.length ? found : [{ index, mapping: {} }];
  }
  const entries = objectEntries(body);
  const isProperties =
    index === undefined && entries.some(([, { type }]) => typeof type === 'string');
  if (isProperties) return [{ mapping: { properties: body } }];
  return entries.flatMap(([name, inner]) => mappingsIn(inner, index ?? name, depth + 1));
}

/** Lists every name under `properties` with its definition: objects and multi-fields too. */
function definitionsIn(properties: unknown, prefix = '', depth = 0): [string, JsonObject][] {
  if (depth > MAX_DEPTH) return [];
  return objectEntries(properties).flatMap(([key, definition]): [string, JsonObject][] => {
    const name = prefix + key;
    if (definition.enabled === false) return [];
    const inner = definitionsIn(definition.properties ?? definition.fields, `${name}.`, depth + 1);
    return [[name, definition], ...inner];
  });
}

function capabilityOf(definition: JsonObject): Capability {
  const { type: given, index, doc_values: docValues, fielddata } = definition;
  const type = typeof given === 'string' && given !== 'composite' ? given : 'object';
  return {
    type,
    searchable: index !== false && type !== 'binary',
    aggregatable: ANALYSED.test(type)
      ? fielddata === true
      : docValues !== false && !WITHOUT_TERMS.test(type),
  };
}

/**
 * Builds an index pattern from a mapping: `{ properties }`, the body that creates an index or a
 * template, or the reply of `GET /_mapping` for any number of indices.
 *
 * @param options The title defaults to the index names, and the time field to `@timestamp` or the
 * only date field.
 * @throws {TypeError} if there is no mapping in what is given.
 */
export function indexPatternFromMapping(
  mapping: object,
  options: Partial<Pick<IndexPattern, 'title' | 'timeFieldName'>> = {},
): IndexPattern {
  const found = mappingsIn(mapping);
  if (!found.length) {
    throw new TypeError(
      'This is not a mapping. Pass an object with "properties" or "mappings", or the reply of GET /_mapping.',
    );
  }
  const capabilities = new Map<string, Capability[]>();
  for (const { mapping } of found) {
    const definitions = new Map(
      [mapping.properties, mapping.runtime].flatMap((part) => definitionsIn(part)),
    );
    for (const [name, own] of definitions) {
      const aliasOf = own.type === 'alias' ? String(own.path) : undefined;
      const definition = aliasOf ? definitions.get(aliasOf) : own;
      if (!definition) continue;
      if (!capabilities.has(name)) capabilities.set(name, []);
      capabilities.get(name)?.push({ ...capabilityOf(definition), aliasOf });
    }
  }
  const fields = fieldsFrom(capabilities);
  const { title = found.flatMap(({ index }) => index || []).join(','), timeFieldName } = options;
  return { title, ...(timeFieldName ? { timeFieldName } : likelyTimeField(fields)), fields };
}
