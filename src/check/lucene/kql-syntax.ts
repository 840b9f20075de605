import { kqlComparisonAt } from '../../lucene/kql-comparison.js';
import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { EXISTS } from '../../query/field-uses.js';
import { grouped, matchAt, sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { Placed, QueryParts, CheckFinding } from '../query-parts.js';

const FUNCTION = /(is|exists|range|geo\w+)\(/y;

/** Finds KQL's comparisons and lower-case operators in Lucene, where they are words. */
export function* kqlHabits({ text, terms, clauses, lists }: QueryParts): Iterable<CheckFinding> {
  function habitAt({ node, clause }: Placed<QueryNode>): CheckFinding | undefined {
    const name = matchAt(FUNCTION, text, node.from)?.[1];
    if (name) return finding('legacy-syntax', node, [], { name });
    return clause ? undefined : kqlComparisonAt(text, node.from);
  }
  yield* findEach(terms, habitAt);
  yield* findEach(clauses, habitAt);
  yield* findEach(clauses, ({ node }) => {
    if (node.field.text !== '_missing_') return;
    const negation = `NOT ${EXISTS}:${sourceOf(text, node.child)}`;
    const fix = node.child.type === 'term' ? grouped(negation, 'not', text, node) : undefined;
    return finding('kql-syntax.missing', node, [fix]);
  });
  for (const { node } of lists) {
    const words = node.clauses.map(({ child }) =>
      child.type === 'term' ? sourceOf(text, child).toUpperCase() : '',
    );
    for (const [index, { conjunction, modifier, child }] of node.clauses.entries()) {
      const next = node.clauses[index + 1];
      if (modifier || !next || next.conjunction) continue;
      const word = words[index];
      const isConjunction = (word === 'AND' || word === 'OR') && index > 0 && !conjunction;
      // `and not` is one slip, and so is its fix.
      const negation =
        isConjunction && words[index + 1] === 'NOT' && node.clauses[index + 2]
          ? next.child
          : undefined;
      if (!isConjunction && (word !== 'NOT' || next.modifier)) continue;
      const span = { from: child.from, to: (negation ?? child).to };
      yield finding('kql-syntax.operator', span, [sourceOf(text, span).toUpperCase()]);
    }
  }
}
