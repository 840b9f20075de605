import { EcsFlat, EcsVersion } from '@elastic/ecs';
import { indexPatternFromMapping, staticProvider, type IndexPattern } from 'kql-query-bar/core';

/** What is used here of a field in the Elastic Common Schema. */
interface EcsField {
  type: string;
  short: string;
  normalize: readonly string[];
  index?: boolean;
  doc_values?: boolean;
  ignore_above?: number;
  multi_fields?: readonly { name: string; type: string }[];
  allowed_values?: readonly { name: string }[];
  expected_values?: readonly string[];
}

const schema = new Map<string, EcsField>(Object.entries(EcsFlat));

function byName<Value>(valueOf: (field: EcsField) => Value): Record<string, Value> {
  return Object.fromEntries([...schema].map(([name, field]) => [name, valueOf(field)]));
}

const properties = byName(({ type, index, doc_values, ignore_above, multi_fields = [] }) => ({
  type,
  index,
  doc_values,
  ignore_above,
  fields: Object.fromEntries(multi_fields.map(({ name, type }) => [name, { type }])),
}));

const mapped = indexPatternFromMapping({ properties }, { title: `ECS ${EcsVersion}` });

/** The Elastic Common Schema, with its descriptions. */
export const ecsPattern: IndexPattern = {
  ...mapped,
  fields: mapped.fields.map((field) => {
    const about = schema.get(field.subType?.multi?.parent ?? field.name);
    return { ...field, description: about?.short, multiValued: about?.normalize.includes('array') };
  }),
};

/** Suggests the fields of the Elastic Common Schema, and the values that it allows or expects. */
export const ecsProvider = staticProvider(
  ecsPattern,
  byName((field) => field.allowed_values?.map(({ name }) => name) ?? field.expected_values ?? []),
);
