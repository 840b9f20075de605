import { finding } from '../../messages/finding.js';
import { isLoneStar } from '../../query/pattern.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds stars on scripted fields, whose values can only be compared. */
export function scriptedPatterns({ terms }: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node, fields }) => {
    if (!node.value.pattern || !fields.length || !fields.every((field) => field.scripted)) return;
    return finding(
      isLoneStar(node.value) ? 'scripted-field.exists' : 'scripted-field.wildcard',
      node,
    );
  });
}
