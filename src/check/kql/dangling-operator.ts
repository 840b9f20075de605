import { finding } from '../../messages/finding.js';
import type { Literal } from '../../query/ast.js';
import { sourceOf, spaceStart } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

const AT_EDGE = /^(and|or|&&|\|\|)\s+|\s(and|or|&&|\|\|)$/i;

function atEdge(literal: Literal, text: string): CheckFinding | undefined {
  const source = sourceOf(text, literal);
  const match = AT_EDGE.exec(source);
  if (!match) return undefined;
  const [{ length }, first, last = ''] = match;
  const fix = first ? source.slice(length) : source.slice(0, -length).trimEnd();
  return finding('dangling-operator.text', literal, [fix], { text: first ?? last });
}

/** Finds operators that lack an operand, which KQL takes for a part of a name or a value. */
export function* danglingOperators({ text, terms, literals }: QueryParts): Iterable<CheckFinding> {
  yield* findEach(literals, (literal) => (literal.quoted ? undefined : atEdge(literal, text)));
  // A keyword on its own is a value after a field, as in `state:OR`, but hardly ever in a chain.
  yield* findEach(terms, ({ node, parent, clause }) => {
    if (clause || !/^(and|or|not)$/i.test(sourceOf(text, node))) return;
    if (parent?.type !== 'and' && parent?.type !== 'or') return;
    const before = text.slice(Math.max(node.from - 40, 0), node.from);
    const operator = /(and|or)\s+$/i.exec(before)?.[0];
    const fix = operator
      ? { from: spaceStart(text, node.from - operator.length), to: node.to, insert: '' }
      : undefined;
    return finding('dangling-operator.text', node, [fix]);
  });
}
