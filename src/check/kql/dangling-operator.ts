import { finding } from '../../messages/finding.js';
import type { Literal } from '../../query/ast.js';
import { sourceOf, spaceStart } from '../../syntax/text.js';
import type { Subject, Warning } from '../subject.js';

function atEdge(literal: Literal, text: string): Warning | undefined {
  const source = sourceOf(text, literal);
  const [leading, first] = /^(and|or|&&|\|\|)\s+/i.exec(source) ?? [];
  if (leading) {
    return finding('dangling-operator.text', literal, [source.slice(leading.length)], {
      text: first ?? '',
    });
  }
  const last = /\s(and|or|&&|\|\|)$/i.exec(source)?.[1];
  if (!last) return undefined;
  const fix = source.slice(0, -last.length).trimEnd();
  return finding('dangling-operator.text', literal, [fix], { text: last });
}

/** Finds operators that lack an operand, which KQL takes for a part of a name or a value. */
export function* danglingOperators({ text, terms, literals }: Subject): Iterable<Warning> {
  for (const literal of literals()) {
    const warning = literal.quoted ? undefined : atEdge(literal, text);
    if (warning) yield warning;
  }
  // A keyword on its own is a value after a field, as in `state:OR`, but hardly ever in a chain.
  for (const { node, parent, clause } of terms) {
    if (clause || !/^(and|or|not)$/i.test(sourceOf(text, node))) continue;
    if (parent?.type !== 'and' && parent?.type !== 'or') continue;
    const before = text.slice(Math.max(node.from - 40, 0), node.from);
    const operator = /(and|or)\s+$/i.exec(before)?.[0];
    const fix = operator
      ? { from: spaceStart(text, node.from - operator.length), to: node.to, insert: '' }
      : undefined;
    yield finding('dangling-operator.text', node, [fix]);
  }
}
