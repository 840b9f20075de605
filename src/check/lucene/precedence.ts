import { occurrences } from '../../lucene/occurrence.js';
import { finding } from '../../messages/finding.js';
import type { Clause, ClausesNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

const SIGNS = { must: '+', should: '', must_not: '-' };

/** Rewrites a list so that it means what it would with the usual precedence. */
function withPrecedence({ clauses }: ClausesNode, text: string): string {
  const alternatives: Clause[][] = [];
  for (const clause of clauses) {
    if (clause.conjunction?.kind === 'or' || !alternatives.length) alternatives.push([]);
    alternatives.at(-1)?.push(clause);
  }
  return alternatives
    .map((members) => {
      const [first] = members;
      const source = text.slice((first?.modifier ?? first?.child)?.from, members.at(-1)?.child.to);
      return members.length > 1 || first?.modifier ? `(${source})` : source;
    })
    .join(' OR ');
}

/** Finds lists in which `OR` does not do what it does everywhere else, and says what it does. */
export function* precedenceSurprises({
  text,
  lists,
  needsAllWords,
}: QueryParts): Iterable<CheckFinding> {
  const defaultOperator = needsAllWords ? 'and' : 'or';
  for (const { node } of lists) {
    const { clauses } = node;
    const or = clauses.find(({ conjunction }) => conjunction?.kind === 'or')?.conjunction;
    if (!or) continue;
    const isMixed = clauses.some(
      ({ conjunction, modifier }) => conjunction?.kind === 'and' || modifier?.kind === 'require',
    );
    const negated = clauses.findIndex(
      ({ conjunction, modifier }, index) =>
        modifier?.kind === 'prohibit' &&
        (index ? conjunction : clauses[1]?.conjunction)?.kind === 'or',
    );
    if (!isMixed && negated < 0) continue;
    const reading = occurrences(clauses, defaultOperator)
      .map((occurrence, index) => SIGNS[occurrence] + sourceOf(text, clauses[index]?.child ?? node))
      .join(' ');
    const fix = { from: node.from, to: node.to, insert: withPrecedence(node, text) };
    const span = isMixed ? or : (clauses[negated]?.modifier ?? or);
    yield {
      ...finding(isMixed ? 'mixed-operators' : 'or-not', span, [fix], { reading }),
      scope: node,
    };
  }
}
