import { ancestorsOf } from '../index-pattern/field-kinds.js';
import { isObject, objectEntries, type JsonObject } from '../query/json.js';
import { MAX_MAPPING_DEPTH } from './mapping-sources.js';

/** What a mapping says of one name. */
export interface Definition {
  /** The mapping type. */
  type: string;
  parameters: JsonObject;
  isMultiField: boolean;
}

/** The definitions of one index, by full name: objects and multi-fields too. */
export type Definitions = ReadonlyMap<string, Definition>;

function addDefinitions(
  all: Map<string, Definition>,
  properties: unknown,
  prefix = '',
  isMultiField = false,
  depth = 0,
): void {
  if (depth > MAX_MAPPING_DEPTH) return;
  for (const [key, parameters] of objectEntries(properties)) {
    if (parameters.enabled === false) continue;
    const name = prefix + key;
    const given = parameters.type;
    const type = typeof given === 'string' && given !== 'composite' ? given : 'object';
    // Templates add to each other's objects, and replace each other's fields.
    const earlier = given === undefined ? all.get(name) : undefined;
    all.set(name, {
      type: earlier?.type ?? type,
      parameters: { ...earlier?.parameters, ...parameters },
      isMultiField,
    });
    const hasMultiFields = !parameters.properties && type !== 'object';
    const inner = parameters.properties ?? parameters.fields;
    addDefinitions(all, inner, `${name}.`, hasMultiFields, depth + 1);
  }
}

/** The fields of a `passthrough` object can be searched without its name too. */
function addPassedThrough(all: Map<string, Definition>): void {
  const priorityOf = ({ parameters }: Definition): number => Number(parameters.priority ?? 0);
  const objects = [...all]
    .filter(([, { type }]) => type === 'passthrough')
    .sort(([, a], [, b]) => priorityOf(b) - priorityOf(a));
  const fields = [...all].filter(
    ([, { type, isMultiField }]) => type !== 'object' && !isMultiField,
  );
  for (const [object] of objects) {
    for (const [path] of fields.filter(([name]) => name.startsWith(`${object}.`))) {
      const name = path.slice(object.length + 1);
      if (!all.has(name))
        all.set(name, { type: 'alias', parameters: { path }, isMultiField: false });
    }
  }
}

/** Lists what the mappings of one index define. */
export function definitionsIn(mappings: readonly JsonObject[]): Definitions {
  const all = new Map<string, Definition>();
  for (const part of ['properties', 'runtime', 'derived']) {
    for (const mapping of mappings) addDefinitions(all, mapping[part]);
  }
  addPassedThrough(all);
  return all;
}

/** The objects whose keys a dynamic template maps, as with `path_match: 'labels.*'`. */
function templatedObjects({ dynamic_templates: templates }: JsonObject): string[] {
  return (Array.isArray(templates) ? templates.filter(isObject) : [])
    .flatMap((template) => objectEntries(template))
    .flatMap(([, { path_match: paths }]) => paths)
    .flatMap((path) => /^([^*]+)\.\*$/.exec(String(path))?.[1] ?? []);
}

/**
 * The objects that are meant to take any key. Nearly every object would map a new key, so this
 * takes a sign of intent: it lists no fields, says `dynamic` itself, or has a dynamic template.
 */
export function openObjectsIn(mappings: readonly JsonObject[], all: Definitions): string[] {
  const parents = new Set([...all.keys()].flatMap(ancestorsOf));
  const atRoot = mappings.findLast(({ dynamic }) => dynamic !== undefined)?.dynamic ?? true;
  const dynamicOf = (name: string): unknown => all.get(name)?.parameters.dynamic;
  const mapsNewKeys = (name: string): boolean => {
    const nearest = [name, ...ancestorsOf(name)].map(dynamicOf).find((own) => own !== undefined);
    return !/^(false|strict)$/.test(String(nearest ?? atRoot));
  };
  const declared = [...all]
    .filter(([, { type }]) => /^(object|nested|passthrough)$/.test(type))
    .map(([name]) => name)
    .filter((name) => !parents.has(name) || dynamicOf(name) !== undefined);
  return [...declared, ...mappings.flatMap(templatedObjects)].filter(mapsNewKeys);
}

/** For each target of a `copy_to`, the fields that copy to it. */
export function copiesIn(all: Definitions): Map<string, string[]> {
  const sources = new Map<string, string[]>();
  for (const [name, { parameters }] of all) {
    for (const target of [parameters.copy_to ?? []].flat().map(String)) {
      if (!sources.has(target)) sources.set(target, []);
      sources.get(target)?.push(name);
    }
  }
  return sources;
}
