import { finding } from '../../messages/finding.js';
import type { QueryNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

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
    for (const [index, first] of nodes.entries()) {
      if (first.type !== 'field' || first.child.type !== 'term') continue;
      const values: QueryNode[] = [first.child];
      for (let next; (next = nodes[index + values.length])?.type === 'term';) values.push(next);
      const [, stray] = values;
      if (!stray) continue;
      const insert = `(${values.map((value) => sourceOf(text, value)).join(` ${spelling.or} `)})`;
      const fix = { from: first.child.from, to: values.at(-1)?.to ?? stray.to, insert };
      yield finding('value-without-field', stray, [fix], { field: first.field.text });
    }
  }
}
