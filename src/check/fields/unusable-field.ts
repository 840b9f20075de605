import { finding } from '../../messages/finding.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds fields that are not indexed, or whose type differs between indices. */
export function unusableFields({ names, index }: QueryParts): Iterable<CheckFinding> {
  return findEach(names, ({ literal, name }) => {
    const field = literal.pattern ? undefined : index.get(name);
    if (field?.type === 'conflict')
      return finding('conflicting-field', literal, [], { field: name });
    // The engines search doc values where a field has no index, and scripts need neither.
    if (field?.searchable === false && !field.scripted && !field.aggregatable) {
      return finding('unsearchable-field', literal, [], { field: name });
    }
  });
}
