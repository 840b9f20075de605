import type { Policy } from '../dsl/options.js';
import { perFields } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { FieldGuard } from './policy-fields.js';

/** The `allows` of every policy without `allowedFields`. */
export const allowsAll = (): boolean => true;

/** The guard of a policy's fields. There is none if it allows them all. It never throws. */
export function guardOf(
  policy: Policy | undefined,
  indexPattern: IndexPattern | undefined,
): FieldGuard | undefined {
  if (!policy || policy.allows === allowsAll) return undefined;
  const isList = 'allowedFields' in policy.rules && Array.isArray(policy.rules.allowedFields);
  return new FieldGuard({ has: (name) => policy.allows(name), isList }, indexPattern);
}

const lastAllowed = /* @__PURE__ */ perFields((fields): { fields: readonly Field[] } => ({
  fields,
}));

/** A pattern without the fields that a guard forbids. */
export function allowedPattern(indexPattern: IndexPattern, guard: FieldGuard): IndexPattern {
  const { timeFieldName, openObjects, ...rest } = indexPattern;
  const fields = indexPattern.fields.filter(({ name }) => guard.allows(name));
  // Look-ups are cached by the list, so an equal list is used again.
  const last = lastAllowed(indexPattern);
  const isSame =
    last.fields.length === fields.length && fields.every((field, at) => field === last.fields[at]);
  if (!isSame) last.fields = fields;
  const hasTime = timeFieldName !== undefined && guard.allows(timeFieldName);
  const open = openObjects?.filter((name) => guard.allows(`${name}.*`));
  return {
    ...rest,
    ...(hasTime && { timeFieldName }),
    ...(open?.length && { openObjects: open }),
    fields: last.fields,
  };
}
