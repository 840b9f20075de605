import type { Clause, Literal } from '../query/ast.js';
import { isBareSign } from './literal.js';

/** The word of a clause that has no operator, field, quotes, wildcard or suffix. */
function plainWord({ conjunction, modifier, child }: Clause): Literal | undefined {
  if (conjunction ?? modifier) return undefined;
  // A variable is written out as a clause of its own.
  if (child.type === 'range') {
    return (child.lower ?? child.upper)?.value.values ? undefined : child.shorthand;
  }
  if (child.type === 'exists') return child.from === child.field.from ? child.field : undefined;
  if (child.type !== 'term' || child.tilde !== undefined) return undefined;
  const { value } = child;
  return value.quoted || value.pattern || value.values || isBareSign(value) ? undefined : value;
}

function isLoneStarAhead(clause: Clause | undefined): boolean {
  if (!clause || clause.modifier) return false;
  const node = clause.child.type === 'boost' ? clause.child.child : clause.child;
  const first = node.type === 'term' ? node.value : node.type === 'field' ? node.field : undefined;
  return first?.pattern !== undefined && first.text === '*';
}

/**
 * Joins each run of plain words into one term. The engine does not split on whitespace: it hands
 * such a run to the field's analyzer whole, so on a keyword field `a b` is the one value "a b".
 */
export function joinTermRuns(clauses: readonly Clause[]): Clause[] {
  const joined: Clause[] = [];
  let run: Literal | undefined;
  clauses.forEach((clause, index) => {
    const word = plainWord(clause);
    const next = clauses[index + 1];
    // A word that an `AND`, an `OR` or a lone star follows is not drawn into the run before it.
    if (run && word && !next?.conjunction && !isLoneStarAhead(next)) {
      run = { from: run.from, to: word.to, text: `${run.text} ${word.text}`, quoted: false };
      joined[joined.length - 1] = {
        child: { type: 'term', from: run.from, to: run.to, value: run },
      };
    } else {
      run = word;
      joined.push(clause);
    }
  });
  return joined;
}
