import { isMetadata } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { mappingTypeOf } from '../match/types/field-types.js';

/** The kinds of field that ES|QL and EQL can compare with a value. A `shape` can only be there or not. */
export type ColumnType = 'keyword' | 'text' | 'number' | 'boolean' | 'ip' | 'date' | 'shape';

/** The mapping types of one row can share a column. Any other mix is an error in ES|QL. */
const FAMILIES: readonly [RegExp, ColumnType][] = [
  [/^(keyword|constant_keyword|wildcard)$/, 'keyword'],
  [/^(text|match_only_text|semantic_text)$/, 'text'],
  [/^(byte|short|integer)$/, 'number'],
  [/^long$/, 'number'],
  [/^float$/, 'number'],
  [/^double$/, 'number'],
  [/^boolean$/, 'boolean'],
  [/^ip$/, 'ip'],
  [/^date$/, 'date'],
  [/^date_nanos$/, 'date'],
  [/^(geo_)?(point|shape)$/, 'shape'],
];

/** The mapping types behind a field. */
export const mappingTypesOf = (field: Field): readonly string[] =>
  field.esTypes?.length ? field.esTypes : [mappingTypeOf(field)];

/** How a field can be compared, if it can be. */
export function columnTypeOf(field: Field | undefined): ColumnType | undefined {
  if (!field || isMetadata(field.name)) return undefined;
  const types = mappingTypesOf(field);
  return FAMILIES.find(([family]) => types.every((type) => family.test(type)))?.[1];
}
