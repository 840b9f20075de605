import { scalarOf } from '../../dsl/leaf.js';
import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** Finds `null`, which compiles to a JSON null that the engine refuses. */
export function* nullValues({ text, terms, ranges, clauses }: QueryParts): Iterable<CheckFinding> {
  let parents: Map<QueryNode, QueryNode | undefined> | undefined;
  yield* findEach(terms, ({ node, parent, clause }) => {
    if (scalarOf(node.value) !== null) return;
    if (!clause || parent !== clause) {
      const missing = parent?.type === 'not' ? '(not *)' : 'not *';
      return finding('null-value', node, [clause && missing, '"null"']);
    }
    parents ??= new Map(clauses.map((placed) => [placed.node, placed.parent]));
    const outer = parents.get(clause);
    const exists = `${sourceOf(text, clause.field)}:*`;
    const fix =
      outer?.type === 'not'
        ? { from: outer.from, to: outer.to, insert: exists }
        : { from: clause.from, to: clause.to, insert: `not ${exists}` };
    return finding('null-value', node, [fix, '"null"']);
  });
  yield* findEach(ranges, ({ node }) => {
    const value = (node.lower ?? node.upper)?.value;
    if (value && scalarOf(value) === null) return finding('null-value', value);
  });
}
