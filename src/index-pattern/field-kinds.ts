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

/** The `flattened` field that a name is a key of, if it is one. */
export function flattenedParent(
  name: string,
  indexPattern: IndexPattern | undefined,
): Field | undefined {
  const index = fieldIndex(indexPattern);
  // No mapping is deeper than this, and a name of a million dots must not cost a million look-ups.
  const segments = name.split('.', 50);
  for (let length = segments.length - 1; length > 0; length--) {
    const field = index.get(segments.slice(0, length).join('.'));
    const types = field ? [field.type, ...(field.esTypes ?? [])] : [];
    if (types.includes('flattened') || types.includes('flat_object')) return field;
  }
  return undefined;
}
