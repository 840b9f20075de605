import { nestedPathOf } from '../../index-pattern/field-index.js';
import { finding } from '../../messages/finding.js';
import type { Subject, Warning } from '../subject.js';

/** Finds nested and scripted fields, which only KQL can search. */
export function* unreachableFields({ names, index }: Subject): Iterable<Warning> {
  for (const { literal, name } of names) {
    const field = index.get(name);
    if (field?.scripted) yield finding('scripted-field.lucene', literal, [], { field: name });
    else if (field && nestedPathOf(field) !== undefined) {
      yield finding('nested-field.lucene', literal, [], { field: name });
    }
  }
}
