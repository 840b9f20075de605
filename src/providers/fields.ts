import { ancestorsOf } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { DEFAULT_DATE_FORMAT } from '../values/date-format.js';

/** The field types of an index pattern, each with the mapping types that it stands for. */
const FAMILIES: Readonly<Record<string, RegExp>> = {
  string:
    /^(string|(constant_|counted_|icu_collation_)?keyword|wildcard|version|(match_only_|annotated_|semantic_|pattern_)?text|search_as_you_type|_id|_index|_type|_routing|_ignored)$/,
  number: /^(byte|short|integer|(unsigned_)?long|(half_|scaled_)?float|double|token_count)$/,
  number_range: /^(integer|long|float|double)_range$/,
  date: /^date(_nanos)?$/,
};
const NAMED_AS_MAPPED =
  /^(boolean|ip|geo_point|geo_shape|date_range|ip_range|histogram|murmur3|attachment)$/;

/** The type in an index pattern of a field with this mapping type. */
export function typeOf(esType: string): string {
  if (NAMED_AS_MAPPED.test(esType)) return esType;
  return Object.keys(FAMILIES).find((type) => FAMILIES[type]?.test(esType)) ?? 'unknown';
}

/** How values are indexed. Only a mapping tells. */
type Indexing = Pick<Field, 'dateFormat' | 'ignoreAbove' | 'customAnalysis'>;

/** What a mapping, or a cluster, says of a field in the indices where it has one type. */
export interface Capability extends Indexing {
  type: string;
  searchable: boolean;
  aggregatable: boolean;
  /** The field that an alias points to. Only a mapping tells. */
  aliasOf?: string;
  /** The fields whose `copy_to` names this one. Only a mapping tells. */
  copiedFrom?: readonly string[];
  /** Only a mapping tells. Otherwise any field right below another is taken for a multi-field. */
  isMultiField?: boolean;
}

/** Every name in some indices, objects included, with a capability for each type that it has. */
export type Capabilities = ReadonlyMap<string, readonly Capability[]>;

const holdsFields = ({ type }: Capability): boolean => /^(object|nested|passthrough)$/.test(type);

function subTypeOf(name: string, all: Capabilities): Field['subType'] {
  const ancestors = ancestorsOf(name);
  const path = ancestors.find((outer) => all.get(outer)?.some(({ type }) => type === 'nested'));
  const mayBeMulti = all.get(name)?.some(({ isMultiField = true }) => isMultiField);
  const parent = ancestors
    .slice(0, mayBeMulti ? 1 : 0)
    .find((outer) => all.get(outer)?.some(holdsFields) === false);
  if (path === undefined && parent === undefined) return undefined;
  return {
    ...(parent !== undefined && { multi: { parent } }),
    ...(path !== undefined && { nested: { path } }),
  };
}

/** Where indices differ, a value counts as readable, or as indexed, if it is so in any of them. */
function indexingOf(capabilities: readonly Capability[]): Indexing {
  const formats = capabilities.flatMap(({ dateFormat = DEFAULT_DATE_FORMAT }) =>
    dateFormat.split('||'),
  );
  const dateFormat = [...new Set(formats)].join('||');
  const ignoreAbove = capabilities.reduce(
    (longest, { ignoreAbove = Infinity }) => Math.max(longest, ignoreAbove),
    0,
  );
  return {
    ...(dateFormat !== DEFAULT_DATE_FORMAT && { dateFormat }),
    ...(ignoreAbove < Infinity && { ignoreAbove }),
    ...(capabilities.some(({ customAnalysis }) => customAnalysis) && { customAnalysis: true }),
  };
}

/** Moves metadata fields, such as `_id`, behind the others. */
export function metadataLast(fields: readonly Field[]): Field[] {
  const rank = ({ name }: Field): number => Number(name.startsWith('_'));
  return [...fields].sort((a, b) => rank(a) - rank(b));
}

/** The fields of an index pattern, by name. Objects only lend their children a `subType`. */
export function fieldsFrom(all: Capabilities): Field[] {
  const fields: Field[] = [];
  for (const name of [...all.keys()].sort()) {
    const capabilities = all.get(name) ?? [];
    if (capabilities.every(holdsFields)) continue;
    const esTypes = [...new Set(capabilities.map(({ type }) => type))];
    const [type = 'unknown', otherType] = new Set(esTypes.map(typeOf));
    const subType = subTypeOf(name, all);
    const aliasOf = capabilities.find((capability) => capability.aliasOf)?.aliasOf;
    const copiedFrom = new Set(
      capabilities.flatMap((own) => [own.aliasOf ?? [], own.copiedFrom ?? []].flat()),
    );
    copiedFrom.delete(aliasOf ?? name);
    fields.push({
      name,
      type: otherType === undefined ? type : 'conflict',
      esTypes,
      searchable: capabilities.some(({ searchable }) => searchable),
      aggregatable: capabilities.every(({ aggregatable }) => aggregatable),
      ...(subType && { subType }),
      ...(aliasOf && { aliasOf }),
      ...(copiedFrom.size > 0 && { copiedFrom: [...copiedFrom] }),
      ...indexingOf(capabilities),
    });
  }
  return metadataLast(fields);
}

/** `@timestamp` if it is a date, or else the only date outside nested objects. */
export function likelyTimeField(fields: readonly Field[]): { timeFieldName?: string } {
  const dates = fields.filter(({ type, subType }) => type === 'date' && !subType);
  const field = dates.length === 1 ? dates[0] : dates.find(({ name }) => name === '@timestamp');
  return field ? { timeFieldName: field.name } : {};
}
