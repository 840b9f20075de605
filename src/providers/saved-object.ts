import { isObject, objectEntries, type JsonObject } from '../query/json.js';
import type { Field, IndexPattern, RuntimeField } from '../index-pattern/index-pattern.js';
import { metadataLast, typeOf } from './fields.js';

/** The keys under which exports, APIs and the `.kibana` index keep a pattern's attributes. */
const WRAPPERS = ['attributes', '_source', 'index-pattern', 'index_pattern', 'data_view'];

function attributesOf(saved: unknown): JsonObject {
  if (!isObject(saved)) return {};
  const type = saved.type ?? saved._type;
  const isOtherKind = ('attributes' in saved || '_source' in saved) && typeof type === 'string';
  if (isOtherKind && !/^(index-pattern|_?doc)$/.test(type)) {
    throw new TypeError(`This saved object is of the type "${type}", and not an index pattern.`);
  }
  const inner = WRAPPERS.map((key) => saved[key]).find(isObject);
  return inner ? attributesOf(inner) : saved;
}

/** Saved objects hold their lists and maps as JSON text, and the APIs give them parsed. */
function attribute(attributes: JsonObject, key: string): unknown {
  const value = attributes[key];
  try {
    return typeof value === 'string' ? JSON.parse(value || 'null') : value;
  } catch (cause) {
    throw new TypeError(`The "${key}" of this index pattern is not valid JSON.`, { cause });
  }
}

function toField(stored: unknown, position: number): Field {
  if (!isObject(stored) || typeof stored.name !== 'string') {
    throw new TypeError(`Field ${position + 1} of this index pattern has no name.`);
  }
  const { name, type = 'unknown', esTypes, scripted, script, lang, aggregatable } = stored;
  // Before version 7.6 a multi-field named its parent beside `subType`, and not in it.
  const subType =
    stored.subType === 'multi' ? { multi: { parent: stored.parent } } : stored.subType;
  const entries = Object.entries({
    name,
    type,
    esTypes,
    searchable: stored.searchable,
    aggregatable,
    ...(scripted === true && { scripted, script, lang }),
    subType,
    count: stored.count || undefined,
    description: stored.customDescription ?? stored.description,
  });
  const known = entries.filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(known) as unknown as Field;
}

/** A composite runtime field stands for the fields that it emits. */
function runtimeFields(definitions: unknown, prefix = ''): Field[] {
  return objectEntries(definitions).flatMap(([key, { type, fields }]): Field[] => {
    const name = prefix + key;
    if (type === 'composite') return runtimeFields(fields, `${name}.`);
    const esType = String(type);
    return [
      { name, type: typeOf(esType), esTypes: [esType], searchable: true, aggregatable: true },
    ];
  });
}

/**
 * Reads an index pattern, or data view, that Kibana or OpenSearch Dashboards saved: a line of an
 * export, its `attributes`, a document of the `.kibana` index or a reply of the data views API.
 *
 * @throws {TypeError} for anything else.
 */
export function indexPatternFromSavedObject(savedObject: object): IndexPattern {
  const attributes = attributesOf(savedObject);
  const { title, timeFieldName } = attributes;
  if (typeof title !== 'string') {
    throw new TypeError('This is not a saved index pattern: it has no "title".');
  }
  const stored = Object.values(attribute(attributes, 'fields') ?? []).map(toField);
  const definitions = objectEntries(attribute(attributes, 'runtimeFieldMap'));
  const runtimeMappings = Object.fromEntries(definitions) as unknown as Record<
    string,
    RuntimeField
  >;
  const runtime = runtimeFields(runtimeMappings);
  // Since version 7.11 Kibana saves only the fields that no index has.
  const computed = new Set(runtime.map(({ name }) => name));
  const partial = stored.every(({ name, scripted }) => scripted || computed.has(name));
  const byName = new Map([...stored, ...runtime].map((field) => [field.name, field]));
  for (const [name, { customDescription, count }] of objectEntries(
    attribute(attributes, 'fieldAttrs'),
  )) {
    const field = byName.get(name);
    if (field && typeof customDescription === 'string') field.description = customDescription;
    if (field && typeof count === 'number') field.count = count;
  }
  return {
    title,
    ...(typeof timeFieldName === 'string' && timeFieldName && { timeFieldName }),
    fields: metadataLast([...byName.values()]),
    ...(partial && { partial }),
    ...(definitions.length > 0 && { runtimeMappings }),
  };
}
