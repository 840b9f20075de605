import type { Clause } from '../query/ast.js';

/** Whether a Lucene clause is required, optional or prohibited. */
export type Occurrence = 'must' | 'should' | 'must_not';

/**
 * How Lucene reads each clause of a list. It has no precedence: a conjunction acts on its two
 * neighbours alone, and optional clauses decide nothing once any clause is required.
 */
export function occurrences(
  clauses: readonly Omit<Clause, 'child'>[],
  defaultOperator: 'and' | 'or' = 'or',
): Occurrence[] {
  const result: Occurrence[] = [];
  for (const { conjunction, modifier } of clauses) {
    const last = result.length - 1;
    if (last >= 0 && result[last] !== 'must_not') {
      if (conjunction?.kind === 'and') result[last] = 'must';
      else if (conjunction && defaultOperator === 'and') result[last] = 'should';
    }
    const isRequired =
      defaultOperator === 'and'
        ? conjunction?.kind !== 'or'
        : conjunction?.kind === 'and' || modifier?.kind === 'require';
    result.push(modifier?.kind === 'prohibit' ? 'must_not' : isRequired ? 'must' : 'should');
  }
  return result;
}
