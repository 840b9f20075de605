import { occurrences } from '../../lucene/occurrence.js';
import { finding } from '../../messages/finding.js';
import type { Clause, ClausesNode, QueryNode } from '../../query/ast.js';
import { sourceOf } from '../../syntax/text.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

const SIGN_MEANINGS: Partial<Record<string, string>> = {
  '&': 'AND',
  '+': 'AND',
  ',': 'AND',
  ';': 'AND',
  '|': 'OR',
  '-': 'NOT',
  '!': 'NOT',
};

/** Finds a lone `&`, `|` or the like before a clause, where it is a word. */
export function* signsAsOperators({ text, lists }: QueryParts): Iterable<CheckFinding> {
  for (const { node, clause } of lists) {
    for (const [index, { child, conjunction, modifier }] of node.clauses.entries()) {
      const next = node.clauses[index + 1];
      const sign = text.charAt(child.to - 1);
      const operator = SIGN_MEANINGS[sign];
      if (!operator || !next || next.conjunction || text[child.to - 2] === '\\') continue;
      const isLone = child.to - child.from === 1;
      const isAmongValues = clause && /[&|]/.test(sign);
      if (next.child.type === 'term' && !isAmongValues) continue;
      if (isLone ? modifier || (operator !== 'NOT' && (conjunction || !index)) : !/[,;]/.test(sign))
        continue;
      const span = { from: child.to - 1, to: child.to };
      yield finding('mistyped-operator', span, [isLone ? operator : ` ${operator}`], { operator });
    }
  }
}

const valueOf = (node: QueryNode): QueryNode => (node.type === 'field' ? node.child : node);
const fieldOf = (node: QueryNode): string | undefined =>
  node.type === 'field' || node.type === 'exists' ? node.field.text : undefined;

/** Whether two comparisons are the two ends of one range. */
function areEnds(left: QueryNode, right: QueryNode): boolean {
  const [a, b] = [valueOf(left), valueOf(right)];
  if (a.type !== 'range' || b.type !== 'range') return false;
  if (a.upper && !a.lower && b.lower && !b.upper) return +a.upper.value.text > +b.lower.value.text;
  return (
    !!a.lower && !a.upper && !!b.upper && !b.lower && !(+a.lower.value.text > +b.upper.value.text)
  );
}

/** Whether a space between two clauses most likely lists values of one field. */
function listsValues(left: Clause, right: Clause, inField: boolean): boolean {
  if (left.modifier || right.modifier || right.conjunction) return false;
  const name = fieldOf(left.child);
  const isSameField = name === undefined ? inField : name === fieldOf(right.child);
  return isSameField && !areEnds(left.child, right.child);
}

/** Writes an operator for each space of a list. Clauses that `isOr` joins are put in parentheses. */
function spelledOut(
  { clauses }: ClausesNode,
  text: string,
  isOr: (left: Clause, right: Clause) => boolean,
): string {
  const runs: Clause[][] = [];
  for (const clause of clauses) {
    const last = runs.at(-1)?.at(-1);
    if (last && isOr(last, clause)) runs.at(-1)?.push(clause);
    else runs.push([clause]);
  }
  const sourceOfClause = ({ modifier, child }: Clause): string =>
    text.slice((modifier ?? child).from, child.to);
  return runs
    .map((run, index) => {
      const source = run.map(sourceOfClause).join(' OR ');
      const conjunction = run[0]?.conjunction ? sourceOf(text, run[0].conjunction) : 'AND';
      const operand = run.length > 1 && runs.length > 1 ? `(${source})` : source;
      return index ? ` ${conjunction} ${operand}` : operand;
    })
    .join('');
}

/** Finds spaces that read as AND. In Lucene they mean OR, and beside an AND they mean nothing. */
export function* implicitOrs({ text, lists, needsAllWords }: QueryParts): Iterable<CheckFinding> {
  if (needsAllWords) return;
  for (const { node, clause } of lists) {
    const { clauses } = node;
    // Whoever writes `+` knows that the rest is optional.
    if (clauses.some(({ modifier }) => modifier?.kind === 'require')) continue;
    const occurs = occurrences(clauses);
    const hasRequired = occurs.includes('must');
    // AND beside OR is a mistake of its own.
    if (hasRequired && clauses.some(({ conjunction }) => conjunction?.kind === 'or')) continue;
    const wanted = clauses.filter((_, index) => occurs[index] !== 'must_not');
    const seemsAnded = (right: Clause, index: number): boolean => {
      const left = wanted[index - 1];
      if (!left || right.conjunction || listsValues(left, right, !!clause)) return false;
      if (left.child.to === right.child.from && left.child.type === 'term') return false;
      const pair = [left.child, right.child];
      return (
        pair.some(({ type }) => type !== 'term') && !pair.some((one) => fieldOf(one)?.includes('*'))
      );
    };
    const culprit = hasRequired ? clauses[occurs.indexOf('should')] : wanted.find(seemsAnded);
    if (!culprit) continue;
    const isBare = (left: Clause, right: Clause): boolean =>
      !left.modifier && !right.modifier && !right.conjunction;
    // Requiring a stray sign would find nothing.
    const hasStrays = clauses.some(
      ({ child }) =>
        child.type !== 'field' &&
        child.type !== 'group' &&
        !/[\p{L}\p{N}*]/u.test(sourceOf(text, child)),
    );
    const fixes = [
      spelledOut(node, text, (left, right) => listsValues(left, right, !!clause)),
      spelledOut(node, text, isBare),
    ].map((insert) => ({ from: node.from, to: node.to, insert }));
    const key = hasRequired ? 'implicit-or.optional' : 'implicit-or';
    yield { ...finding(key, culprit.child, hasStrays ? [] : fixes), scope: node };
  }
}
