import { nearest } from '../check/fields/nearest.js';
import type { Policy } from '../dsl/options.js';
import { fieldIndex, nestedPathOf } from '../index-pattern/field-index.js';
import { isText, keywordSubField, mayBeUnlisted } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { RuleError } from './rule-error.js';

/** What a rule does with a field. */
export type Use = 'time' | 'key' | 'number' | 'point' | 'shape' | 'name';

const TYPES: Record<Use, { fits: RegExp; wanted: string }> = {
  time: { fits: /^(date|conflict)/, wanted: 'date' },
  key: { fits: /^(?!geo_|object|nested|conflict)/, wanted: 'keyword, number, date, boolean or IP' },
  number: { fits: /^number$/, wanted: 'number' },
  point: { fits: /^geo_(point|shape)$/, wanted: 'geo_point' },
  shape: { fits: /^(?!(number|date|boolean|ip|geo_point)$)/, wanted: 'GeoJSON or WKT' },
  name: { fits: /^(?!geo_|object|nested)/, wanted: 'string or number' },
};

/** These are read from `_source`, which also has what no mapping lists. */
const isFromSource = (use: Use): boolean => use === 'shape' || use === 'name';

/** The error for a name that a pattern lacks, with the one that may have been meant. */
export function unknownField(
  property: string,
  name: string,
  { title, fields }: IndexPattern,
  policy: Policy | undefined,
): RuleError {
  const names = fields.map((field) => field.name).filter((one) => policy?.allows(one) ?? true);
  const meant = nearest(name, names);
  const hint = meant === undefined ? '' : ` Did you mean "${meant}"?`;
  return new RuleError(property, `"${title}" has no field "${name}".${hint}`);
}

function faultOf(field: Field, use: Use, indexPattern: IndexPattern): string | undefined {
  const { fits, wanted } = TYPES[use];
  if (!fits.test(field.type)) return `is of the type ${field.type}. Choose a ${wanted} field.`;
  if (field.scripted) return 'is a scripted field. Choose a mapped or a runtime field.';
  if (isFromSource(use)) return undefined;
  // An aggregation would find no values in it, and say nothing.
  if (nestedPathOf(field) !== undefined)
    return 'is in nested objects. Choose a field outside them.';
  if (use === 'point' || use === 'time' || (field.aggregatable ?? !isText(field))) return undefined;
  const whole = keywordSubField(field, indexPattern);
  return `cannot be aggregated. ${whole ? `Use "${whole.name}".` : `Choose a ${wanted} field.`}`;
}

/** Throws a `RuleError` unless a property names a field that is allowed and fit for its use. */
export function checkField(
  property: string,
  name: unknown,
  use: Use,
  indexPattern: IndexPattern,
  policy: Policy | undefined,
): void {
  if (typeof name !== 'string' || !name) throw new RuleError(property, 'Name a field.');
  if (policy && !policy.allows(name)) {
    throw new RuleError(property, `The field "${name}" is not allowed.`);
  }
  const field = fieldIndex(indexPattern).get(name);
  const fault = field && faultOf(field, use, indexPattern);
  if (fault) throw new RuleError(property, `"${name}" ${fault}`);
  const mayExist =
    isFromSource(use) ||
    name === '_index' ||
    !indexPattern.fields.length ||
    mayBeUnlisted(name, indexPattern) ||
    Object.hasOwn(indexPattern.runtimeMappings ?? {}, name);
  if (!field && !mayExist) throw unknownField(property, name, indexPattern, policy);
}
