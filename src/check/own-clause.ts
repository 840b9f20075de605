import type { Edit } from '../messages/finding.js';
import type { QueryNode } from '../query/ast.js';
import { ungrouped } from '../query/build.js';
import { applyChanges, type Change } from '../query/change.js';
import { visit } from '../query/visit.js';
import { grouped, LONGEST_REACH, sourceOf } from '../syntax/text.js';
import type { Placed } from './query-parts.js';

/**
 * The fix that puts a whole clause in the place of one value. A list holds only values, so its
 * other members get their field too. `operator` is the loosest one in `source`, if it has any.
 */
export function asOwnClause(
  { node, clause }: Placed<QueryNode>,
  source: string,
  text: string,
  operator?: string,
): Edit | undefined {
  if (!clause) return undefined;
  const { from, to, field, child: list } = clause;
  if (ungrouped(list) === node) {
    return { from, to, insert: operator ? grouped(source, operator, text, clause) : source };
  }
  if (to - from > LONGEST_REACH) return undefined;
  const changes: Change[] = [];
  const member = (value: QueryNode): void => {
    const own = operator ? `(${source})` : source;
    const insert = value === node ? own : `${sourceOf(text, field)}:${sourceOf(text, value)}`;
    changes.push({ from: value.from - list.from, to: value.to - list.from, insert });
  };
  visit(list, { field: () => false, term: member, range: member, regex: member });
  return { from, to, insert: applyChanges(sourceOf(text, list), changes) };
}
