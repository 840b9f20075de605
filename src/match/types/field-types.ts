import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { always, never } from '../logic.js';
import { listOf } from '../read.js';
import { booleanType, dateType, ipType, numberType } from './ordered.js';
import type { FieldType, ValuesTest } from './search.js';
import { keywordType, textType } from './strings.js';

/** The type of a field that the pattern lacks, or that differs between indices. */
export const DYNAMIC = 'dynamic';

/** The mapping type behind each kind of field, for patterns that name none. */
const USUAL_TYPES: Readonly<Record<string, string>> = { number: 'double', conflict: DYNAMIC };

const KEYWORD = /^(keyword|constant_keyword|wildcard|version|flattened|flat_object|_id|_index)$/;
const NUMBER = /^(byte|short|integer|(unsigned_)?long|(half_|scaled_)?float|double)$/;
const LOOKS_LIKE_DATE = /^\d{4}-\d\d-\d\d(T\d\d[\d:.+Z-]*)?$/;

/** The one mapping type that a field is searched as. */
export function mappingTypeOf(field: Field): string {
  const { type, esTypes = [], aggregatable } = field;
  if (type === 'conflict' && esTypes.every((name) => NUMBER.test(name))) {
    return esTypes.length ? 'double' : DYNAMIC;
  }
  if (type === 'string' && isText(field)) return 'text';
  if (esTypes[0] && esTypes.length === 1) return esTypes[0];
  if (type === 'string') return aggregatable || esTypes.length ? 'keyword' : 'text';
  return USUAL_TYPES[type] ?? type;
}

/** Takes each value for what dynamic mapping would make of it. */
const dynamicType: FieldType = (search, now) => {
  if (search.kind === 'exists') return always;
  const [text, date, number, boolean] = [
    textType,
    dateType(),
    numberType('double'),
    booleanType,
  ].map((type) => {
    const test = type(search.kind === 'list' ? { ...search, lenient: true } : search, now);
    return typeof test === 'function' ? test : never;
  }) as [ValuesTest, ValuesTest, ValuesTest, ValuesTest];
  return (stored) => {
    const [first] = listOf(stored);
    if (typeof first === 'string') return (LOOKS_LIKE_DATE.test(first) ? date : text)(stored);
    if (first instanceof Date) return date(stored);
    return (typeof first === 'boolean' ? boolean : number)(stored);
  };
};

/** How a mapping type is searched, if it can be. The rest can only be tested for a value. */
export function fieldTypeOf(mappingType: string, dateFormat?: string): FieldType | undefined {
  if (KEYWORD.test(mappingType)) return keywordType;
  if (NUMBER.test(mappingType)) return numberType(mappingType);
  switch (mappingType) {
    case 'text':
      return textType;
    case 'date':
    case 'date_nanos':
      return dateType(dateFormat);
    case 'ip':
      return ipType;
    case 'boolean':
      return booleanType;
    default:
      return mappingType === DYNAMIC ? dynamicType : undefined;
  }
}
