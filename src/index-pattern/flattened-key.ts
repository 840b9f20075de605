import { flattenedParent } from './field-kinds.js';
import type { Field, IndexPattern } from './index-pattern.js';

/** A key of a flattened field, as a field of its own. No pattern lists the keys. */
export function flattenedKey(
  name: string,
  indexPattern: IndexPattern | undefined,
): Field | undefined {
  const root = flattenedParent(name, indexPattern);
  if (!root) return undefined;
  const { type, esTypes = [type], aggregatable, subType } = root;
  return { name, type: 'string', esTypes, aggregatable, subType };
}
