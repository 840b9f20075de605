import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** The clause that is written last in a chain of `and`, or under a `not`. */
function lastOperand(node: QueryNode): QueryNode {
  const last = node.type === 'and' ? (node.children.at(-1) ?? node) : node;
  return last.type === 'not' ? last.child : last;
}

/** Notes `extension:php or css`, where the second value may be meant for the same field. */
export function* valuesWithoutField({
  text,
  spelling,
  chains,
  lists,
}: QueryParts): Iterable<CheckFinding> {
  const alternatives: (readonly QueryNode[])[] = [
    ...chains
      .filter(({ node, clause }) => node.type === 'or' && !clause)
      .map(({ node }) => node.children),
    ...lists
      .filter(
        ({ node, clause }) =>
          !clause &&
          node.clauses.every(
            (one, index) => !one.modifier && (!index || one.conjunction?.kind === 'or'),
          ),
      )
      .map(({ node }) => node.clauses.map(({ child }) => child)),
  ];
  for (const nodes of alternatives) {
    for (const [index, alternative] of nodes.entries()) {
      const first = lastOperand(alternative);
      if (first.type !== 'field' || first.child.type !== 'term') continue;
      const values: QueryNode[] = [first.child];
      for (let next; (next = nodes[index + values.length]);) {
        const value = next.type === 'and' ? next.children[0] : next;
        if (value?.type !== 'term') break;
        // A list here regroups the query, which is likely meant only for a number or a code.
        const regroups = value !== next || first !== alternative;
        if (regroups && !/^[\p{Lu}\d_.-]+$/u.test(value.value.text)) break;
        values.push(value);
        if (value !== next) break;
      }
      const [, stray] = values;
      if (!stray) continue;
      const insert = `(${values.map((value) => sourceOf(text, value)).join(` ${spelling.or} `)})`;
      const fix = { from: first.child.from, to: values.at(-1)?.to ?? stray.to, insert };
      yield finding('value-without-field', stray, [fix], { field: first.field.text });
    }
  }
}
