import { finding } from '../../messages/finding.js';
import { isLoneStar } from '../../query/pattern.js';
import type { Subject, Warning } from '../subject.js';

/** Finds stars on scripted fields, whose values can only be compared. */
export function* scriptedPatterns({ terms }: Subject): Iterable<Warning> {
  for (const { node, fields } of terms) {
    if (!node.value.pattern || !fields.length || !fields.every((field) => field.scripted)) continue;
    yield finding(
      isLoneStar(node.value) ? 'scripted-field.exists' : 'scripted-field.wildcard',
      node,
    );
  }
}
