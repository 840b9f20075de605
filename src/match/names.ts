import { fieldIndex, nestedPathOf, perFields } from '../index-pattern/field-index.js';
import { ancestorsOf, flattenedParent, isOpenObject } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { patternOf } from '../syntax/spelling.js';
import { refuse } from './refusal.js';
import { DYNAMIC, fieldTypeOf, mappingTypeOf } from './types/field-types.js';

const pathsOf = /* @__PURE__ */ perFields((fields) => {
  const nested = new Set(fields.flatMap((field) => nestedPathOf(field) ?? []));
  return {
    nested,
    aboveNested: new Set([...nested].flatMap(ancestorsOf)),
    objects: new Set(fields.flatMap(({ name }) => ancestorsOf(name))),
  };
});

/** Whether a path is nested, or lies above one that is: a pattern does not tell those apart. */
export function mayBeNested(path: string, indexPattern: IndexPattern): boolean {
  const { nested, aboveNested } = pathsOf(indexPattern);
  return nested.has(path) || aboveNested.has(path);
}

/** Whether a data view computes a field, by itself or as a part of a composite one. */
function hasRuntimeScript(name: string, { runtimeMappings }: IndexPattern): boolean {
  if (!runtimeMappings) return false;
  return [name, ...ancestorsOf(name)].some((own) => runtimeMappings[own]?.script);
}

/** As on an engine, a wildcard passes over metadata, and a lone one over types without terms. */
function matching(pattern: string, indexPattern: IndexPattern): Field[] {
  return fieldIndex(indexPattern)
    .matching(patternOf(pattern))
    .filter((field) => !field.scripted && field.searchable !== false && field.name[0] !== '_')
    .filter((field) => !hasRuntimeScript(field.name, indexPattern))
    .filter((field) => pattern !== '*' || fieldTypeOf(mappingTypeOf(field)));
}

/** What an engine would have mapped a name as, had a document brought it. */
function unlisted(name: string, indexPattern: IndexPattern): Field {
  const holder = flattenedParent(name, indexPattern);
  const parent = holder ? undefined : /^(.+)\.keyword$/.exec(name)?.[1];
  const isMulti = parent !== undefined && !fieldIndex(indexPattern).get(parent);
  const isKeyword = holder || isMulti || name === '_id' || name === '_index';
  const path = [...pathsOf(indexPattern).nested]
    .filter((path) => `${name}.`.startsWith(`${path}.`))
    .sort()
    .at(-1);
  const subType = { ...(isMulti && { multi: { parent } }), ...(path && { nested: { path } }) };
  return { name, type: isKeyword ? 'keyword' : DYNAMIC, subType, ignoreAbove: holder?.ignoreAbove };
}

/** The fields that a name in Query DSL stands for. For `exists`, an object stands for its own. */
export function fieldsNamed(
  name: string,
  indexPattern: IndexPattern,
  opensObjects: boolean,
): readonly Field[] {
  const own = fieldIndex(indexPattern).get(name);
  if (own?.scripted) refuse({ key: 'cannot-evaluate.script', field: name });
  if (own && hasRuntimeScript(name, indexPattern)) {
    refuse({ key: 'cannot-evaluate.runtime', field: name });
  }
  if (own && !/^(object|nested)$/.test(own.type)) return [own];
  if (name.includes('*')) return matching(name, indexPattern);
  const isObject = opensObjects && pathsOf(indexPattern).objects.has(name);
  if (opensObjects && isOpenObject(name, indexPattern)) return [{ name, type: 'flattened' }];
  return isObject ? matching(`${name}.*`, indexPattern) : [unlisted(name, indexPattern)];
}

/** The name under which documents hold a field's values: an alias's target, a multi-field's parent. */
export function sourceNameOf(field: Field, indexPattern: IndexPattern): string {
  const index = fieldIndex(indexPattern);
  const { name, subType } = (field.aliasOf && index.get(field.aliasOf)) || field;
  // Older saved patterns do not mark multi-fields.
  const parent = /^(.+)\.(?:keyword|raw)$/.exec(name)?.[1];
  return subType?.multi?.parent ?? (parent && index.get(parent)?.type === 'string' ? parent : name);
}
