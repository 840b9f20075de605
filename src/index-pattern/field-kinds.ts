import { fieldIndex, perFields } from './field-index.js';
import type { Field, IndexPattern } from './index-pattern.js';

const METADATA =
  /^_(id|index|type|routing|ignored|tier|source|size|score|version|seq_no|field_names|doc_count)$/;

/** Whether every index has a field of this name, listed or not. */
export function isMetadata(name: string): boolean {
  return METADATA.test(name);
}

/** Whether a field is split into words when it is indexed. */
export function isText(field: Field): boolean {
  return field.esTypes?.some((type) => /text$|^search_as_you_type$/.test(type)) ?? false;
}

/** The name that a field's type is shown by: its mapping type, if it has just one. */
export function typeOf({ type, esTypes }: Field): string {
  return (type !== 'conflict' && esTypes?.length === 1 && esTypes[0]) || type;
}

/** Whether a field can only be tested for having a value. */
export function takesOnlyExists(field: Field): boolean {
  return /^(geo_point|geo_shape|point|shape|histogram|dense_vector|object|nested)$/.test(
    field.type,
  );
}

const keywordSubFields = /* @__PURE__ */ perFields((fields) => {
  const byParent = new Map<string, Field>();
  for (const field of fields) {
    if (!field.esTypes?.includes('keyword')) continue;
    const parent = field.subType?.multi?.parent ?? /^(.*)\.keyword$/.exec(field.name)?.[1];
    if (parent !== undefined && !byParent.has(parent)) byParent.set(parent, field);
  }
  return byParent;
});

/** The keyword sub-field that holds the whole values of a text field. */
export function keywordSubField(
  field: Field,
  indexPattern: IndexPattern | undefined,
): Field | undefined {
  const isWhole = field.aggregatable && !isText(field);
  return isWhole ? undefined : keywordSubFields(indexPattern).get(field.name);
}

/** The names that lead to a dotted name, nearest first. */
export function ancestorsOf(name: string): string[] {
  const ancestors: string[] = [];
  // No mapping is deeper than this, and a name of a million dots must not cost a million look-ups.
  for (let dot = name.indexOf('.'); dot >= 0 && ancestors.length < 50;) {
    ancestors.unshift(name.slice(0, dot));
    dot = name.indexOf('.', dot + 1);
  }
  return ancestors;
}

/** The `flattened` field that a name is a key of, if it is one. */
export function flattenedParent(
  name: string,
  indexPattern: IndexPattern | undefined,
): Field | undefined {
  const index = fieldIndex(indexPattern);
  for (const outer of ancestorsOf(name)) {
    const field = index.get(outer);
    const types = field ? [field.type, ...(field.esTypes ?? [])] : [];
    if (types.includes('flattened') || types.includes('flat_object')) return field;
  }
  return undefined;
}

/** Whether a name is that of an object that takes any key, such as ECS's `labels`. */
export function isOpenObject(name: string, indexPattern: IndexPattern | undefined): boolean {
  if (indexPattern?.openObjects?.includes(name)) return true;
  // A pattern lists an object as a field only where it cannot list its keys.
  const field = fieldIndex(indexPattern).get(name);
  return field !== undefined && [field.type, ...(field.esTypes ?? [])].includes('object');
}

/** Whether a name is a key of an open object or of a `flattened` field, which no pattern lists. */
export function isOpenKey(name: string, indexPattern: IndexPattern | undefined): boolean {
  return (
    flattenedParent(name, indexPattern) !== undefined ||
    ancestorsOf(name).some((outer) => isOpenObject(outer, indexPattern))
  );
}

/** Whether the indices may have a field of this name although the pattern does not list it. */
export function mayBeUnlisted(name: string, indexPattern: IndexPattern | undefined): boolean {
  return indexPattern?.partial === true || isOpenKey(name, indexPattern);
}
