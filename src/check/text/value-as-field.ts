import { finding } from '../../messages/finding.js';
import { isOneValueAt } from '../../syntax/one-value.js';
import { respell } from '../../syntax/spelling.js';
import { matchAt, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds a URL, a path or a time whose colon turns its start into a field name. */
export function valuesAsFields({ text, spelling, clauses }: QueryParts): Iterable<CheckFinding> {
  return findEach(clauses, ({ node, fields }) => {
    if (fields.length || !isOneValueAt(text, node.from)) return;
    const span = {
      from: node.from,
      to: node.to + (matchAt(/[^\s)}]*/y, text, node.to)?.[0].length ?? 0),
    };
    const fix = respell(spelling, sourceOf(text, span));
    return finding('special-character.field-value', span, [fix], { field: node.field.text });
  });
}
