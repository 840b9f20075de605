import { scalarOf } from '../../dsl/leaf.js';
import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { Subject, Warning } from '../subject.js';

/** Finds `null`, which compiles to a JSON null that the engine refuses. */
export function* nullValues({ text, terms, ranges, clauses }: Subject): Iterable<Warning> {
  let parents: Map<QueryNode, QueryNode | undefined> | undefined;
  for (const { node, parent, clause } of terms) {
    if (scalarOf(node.value) !== null) continue;
    if (!clause || parent !== clause) {
      const missing = parent?.type === 'not' ? '(not *)' : 'not *';
      yield finding('null-value', node, [clause && missing, '"null"']);
      continue;
    }
    parents ??= new Map(clauses.map((placed) => [placed.node, placed.parent]));
    const outer = parents.get(clause);
    const exists = `${sourceOf(text, clause.field)}:*`;
    const fix =
      outer?.type === 'not'
        ? { from: outer.from, to: outer.to, insert: exists }
        : { from: clause.from, to: clause.to, insert: `not ${exists}` };
    yield finding('null-value', node, [fix, '"null"']);
  }
  for (const { node } of ranges) {
    const value = (node.lower ?? node.upper)?.value;
    if (value && scalarOf(value) === null) yield finding('null-value', value);
  }
}
