import { finding } from '../../messages/finding.js';
import type { Subject, Warning } from '../subject.js';

/** Finds fields that are not indexed, or whose type differs between indices. */
export function* unusableFields({ names, index }: Subject): Iterable<Warning> {
  for (const { literal, name } of names) {
    const field = literal.pattern ? undefined : index.get(name);
    if (field?.type === 'conflict')
      yield finding('conflicting-field', literal, [], { field: name });
    // The engines search doc values where a field has no index, and scripts need neither.
    else if (field?.searchable === false && !field.scripted && !field.aggregatable) {
      yield finding('unsearchable-field', literal, [], { field: name });
    }
  }
}
