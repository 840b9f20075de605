import { isObject, type JsonObject } from '../../query/json.js';
import { parseExactJson } from '../json-values.js';
import { newId } from '../saved-query.js';

/** A saved object, whichever export, API or index it came from. */
export interface SavedObject {
  /** Kibana's name for its kind. A detection rule is a `security-rule`. */
  type: unknown;
  id: string;
  attributes: JsonObject;
  /** The ids of the objects that it refers to, by the name of the reference. */
  references: ReadonlyMap<unknown, string | undefined>;
}

/** A value, if it is text that is not blank. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

/** The objects in a list. Anything else has none. */
export const recordsOf = (value: unknown): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];

/** Kibana stores JSON inside strings. Packages that keep objects in Git unpack it. */
export function unpacked(value: unknown): JsonObject | undefined {
  const data = typeof value === 'string' ? parseExactJson(value) : value;
  return isObject(data) ? data : undefined;
}

/** A detection rule has a `type` of its own, which may be `query`, like a saved query's. */
const isRule = (data: JsonObject): boolean =>
  'rule_id' in data || (typeof data.name === 'string' && typeof data.query === 'string');

/** The kind of object that some attributes belong to. Dashboards and charts hold a search too. */
function typeOfBare(attributes: JsonObject): string | undefined {
  if (['panelsJSON', 'visState', 'visualizationType'].some((key) => key in attributes)) return;
  if ('kibanaSavedObjectMeta' in attributes || Array.isArray(attributes.tabs)) return 'search';
  return 'title' in attributes && isObject(attributes.query) ? 'query' : undefined;
}

function contentOf(data: JsonObject): Pick<SavedObject, 'type' | 'attributes'> {
  if (isRule(data)) return { type: 'security-rule', attributes: data };
  // Exports before Kibana 7 name the keys `_type`, `_id` and `_source`.
  const type = data.type ?? data._type;
  // The `.kibana` index keeps the attributes under the name of the type.
  const own = typeof type === 'string' && isObject(data[type]) && !('title' in data);
  const attributes = unpacked(data.attributes ?? data._source ?? (own ? data[type] : data)) ?? {};
  return { type: type ?? typeOfBare(attributes), attributes };
}

function savedObject(outer: JsonObject): SavedObject {
  const { _source: source } = outer;
  const isHit = isObject(source) && isObject(source[String(textOf(source.type))]);
  const data = isHit ? source : outer;
  const { type, attributes } = contentOf(data);
  const given = textOf(attributes.rule_id ?? outer.id ?? outer._id);
  // In that index an id starts with the space and the type, which references leave out.
  const id = isHit ? given?.split(`${textOf(type)}:`).at(-1) : given;
  const references = recordsOf(data.references).map(({ name, id }) => [name, textOf(id)] as const);
  return { type, id: id || newId(), attributes, references: new Map(references) };
}

/** The saved objects in some values. A value is one object, a list, or a reply that holds a list. */
export function savedObjectsIn(values: readonly unknown[]): SavedObject[] {
  return recordsOf(values.flat())
    .flatMap((data) => {
      const hits = isObject(data.hits) ? data.hits.hits : undefined;
      const list = [data.objects, data.saved_objects, data.data, hits].find(Array.isArray);
      return recordsOf(list ?? [data]);
    })
    .map(savedObject);
}
