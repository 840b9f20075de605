import { nestedPathOf } from '../../index-pattern/field-index.js';
import { finding } from '../../messages/finding.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds nested and scripted fields, which only KQL can search. */
export function unreachableFields({ names, index }: QueryParts): Iterable<CheckFinding> {
  return findEach(names, ({ literal, name }) => {
    const field = index.get(name);
    if (field?.scripted) return finding('scripted-field.lucene', literal, [], { field: name });
    if (field && nestedPathOf(field) !== undefined) {
      return finding('nested-field.lucene', literal, [], { field: name });
    }
  });
}
