// In ES|QL and EQL a comparison with a missing field is null, and so is its negation. A plain
// `NOT` would drop the documents that KQL's `not` finds.

import { columnOf, gathered, type Condition, type Syntax } from './condition.js';
import { join, NEVER, not, someLeaf } from './logic.js';

const dualOf = (type: 'and' | 'or'): 'and' | 'or' => (type === 'and' ? 'or' : 'and');

function opposite(condition: Condition): Condition {
  if (condition.type === 'leaf' || condition.type === 'not') return not(condition);
  return join(dualOf(condition.type), condition.parts.map(opposite));
}

/**
 * Makes each `not` hold where a field is missing, as it does in a search.
 *
 * @param present The columns that are known to have a value here.
 */
export function withMissing(
  condition: Condition,
  syntax: Syntax,
  present: ReadonlySet<string | undefined> = new Set(),
): Condition {
  if (condition.type === 'leaf') return condition;
  if (condition.type !== 'not') {
    const { type, parts } = condition;
    const proven = parts.map((part) => (part.type === 'leaf' ? part.leaf.column : columnOf(part)));
    const known = type === 'and' ? new Set([...present, ...proven]) : present;
    return join(
      type,
      parts.map((part) => withMissing(part, syntax, known)),
    );
  }
  const { part } = condition;
  const column = columnOf(part);
  if (column !== undefined) {
    return join('or', [opposite(part), present.has(column) ? NEVER : not(syntax.exists(column))]);
  }
  const mayBeNull = someLeaf(part, ({ kind }) => kind === 'comparison');
  if (!mayBeNull || part.type === 'leaf' || part.type === 'not') return condition;
  const negations = gathered(part.parts, columnOf).map((group) => not(join(part.type, group)));
  return withMissing(join(dualOf(part.type), negations), syntax, present);
}

/** The columns that have no value wherever a condition holds. */
function absentIn(condition: Condition): string[] {
  if (condition.type === 'leaf') return [];
  if (condition.type === 'not') {
    const { part } = condition;
    return part.type === 'leaf' && part.leaf.kind === 'exists' ? [part.leaf.column ?? ''] : [];
  }
  const [first = [], ...others] = condition.parts.map(absentIn);
  if (condition.type === 'and') return [first, ...others].flat();
  return first.filter((column) => others.every((columns) => columns.includes(column)));
}

/**
 * Works out the other tests of a column that an `and` requires to be missing. Elasticsearch 8.19
 * gets them wrong: it finds nothing for `a IS NULL AND (a == 1 OR b == 2)`.
 */
export function withoutAbsent(
  condition: Condition,
  isAbsent: (column: string) => boolean = () => false,
): Condition {
  if (condition.type === 'leaf') {
    const { column } = condition.leaf;
    return column !== undefined && isAbsent(column) ? NEVER : condition;
  }
  if (condition.type === 'not') {
    const part = withoutAbsent(condition.part, isAbsent);
    return part === NEVER && columnOf(condition.part) !== undefined ? NEVER : not(part);
  }
  const { type, parts } = condition;
  // The first part that requires it keeps its test.
  const keepers = new Map<string, number>();
  parts.forEach((part, index) => {
    if (type === 'or') return;
    for (const column of absentIn(part)) if (!keepers.has(column)) keepers.set(column, index);
  });
  const simpler = parts.map((part, index) =>
    withoutAbsent(part, (column) => (keepers.get(column) ?? index) !== index || isAbsent(column)),
  );
  const joined = join(type, simpler);
  // What is left of an `or` may require another column to be missing.
  const hasNews = type === 'and' && absentIn(joined).some((column) => !keepers.has(column));
  return hasNews ? withoutAbsent(joined, isAbsent) : joined;
}
