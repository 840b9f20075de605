import type { Comparator } from '../syntax/spelling.js';
import { join, just, not, type Logic } from './logic.js';

/** A test that is written in one piece. */
export interface Predicate {
  /** Predicates with the same key differ only in their values, and alternatives share one list. */
  key: string;
  values: readonly string[];
  /** Gives nothing for a negation that has no spelling of its own. */
  write(values: readonly string[], isNegated: boolean): string | undefined;
  /** The column that it reads, if it names one. */
  column?: string;
  /** Where the column has no value, a `comparison` is null and any other predicate is false. */
  kind?: 'comparison' | 'exists';
}

/** A condition in ES|QL or EQL. */
export type Condition = Logic<Predicate>;

/** How a language joins predicates. */
export interface Syntax {
  and: string;
  or: string;
  not: string;
  /** That a column has a value. */
  exists(column: string): Condition;
}

/** A predicate without a list of values. */
export function fixed(
  text: string,
  negation?: string,
  more?: Pick<Predicate, 'column' | 'kind'>,
): Condition {
  const write: Predicate['write'] = (_, isNegated) => (isNegated ? negation : text);
  return just({ key: text, values: [], write, ...more });
}

/** Stands for a part that is not written. Unlike `NEVER`, it stays to be seen and replaced. */
export const GAP: Condition = /* @__PURE__ */ fixed('false');

const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=' } as const;

/** Compares a column, or an expression over it, with a value. */
export function comparison(
  column: string,
  operator: Comparator | '==',
  value: string,
  left = column,
): Condition {
  const negation = `${left} ${OPPOSITES[operator]} ${value}`;
  return fixed(`${left} ${operator} ${value}`, negation, { column, kind: 'comparison' });
}

/** A comparison whose alternatives share a list. */
export function listed(column: string, value: string, write: Predicate['write']): Condition {
  // The values of a list must be of one type.
  const type = value.startsWith('"') ? 'string' : /\d/.test(value) ? 'number' : 'boolean';
  return just({
    key: `${write([], false)} ${type}`,
    values: [value],
    write,
    column,
    kind: 'comparison',
  });
}

/** Writes one value as it is, and several in parentheses. */
export const oneOrList = (values: readonly string[]): string =>
  values.length > 1 ? `(${values.join(', ')})` : values.join();

/** `==`, or for several values the language's word for `in`, after which comes that for `not in`. */
export function equality(
  [isIn, isNotIn]: readonly [string, string],
  column: string,
  value: string,
  left = column,
): Condition {
  return listed(column, value, (values, isNegated) => {
    const [forOne, forSeveral] = isNegated ? ['!=', isNotIn] : ['==', isIn];
    return `${left} ${values.length > 1 ? forSeveral : forOne} ${oneOrList(values)}`;
  });
}

/** The one column without which a whole condition is null, if there is one. */
export function columnOf(condition: Condition): string | undefined {
  if (condition.type === 'leaf') {
    return condition.leaf.kind === 'comparison' ? condition.leaf.column : undefined;
  }
  if (condition.type === 'not') return undefined;
  const [first, ...others] = condition.parts.map(columnOf);
  return others.every((column) => column === first) ? first : undefined;
}

/** Gathers the parts that have the same key at the place of the first. */
export function gathered(
  parts: readonly Condition[],
  keyOf: (part: Condition) => string | undefined,
): Condition[][] {
  const groups = new Map<string | number, Condition[]>();
  parts.forEach((part, index) => {
    const key = keyOf(part) ?? index;
    if (!groups.get(key)?.push(part)) groups.set(key, [part]);
  });
  return [...groups.values()];
}

const keyOf = (part: Condition): string | undefined =>
  part.type === 'leaf' ? part.leaf.key : undefined;

function alternatives(parts: readonly Condition[]): Condition {
  const lists = gathered(parts, keyOf).flatMap((group) => {
    const leaves = group.flatMap((part) => (part.type === 'leaf' ? part.leaf : []));
    const values = [...new Set(leaves.flatMap((leaf) => leaf.values))];
    return leaves[0] ? just({ ...leaves[0], values }) : group;
  });
  return join('or', lists);
}

/** Makes lists of alternatives, and of what is ruled out for one column. */
export function withLists(condition: Condition): Condition {
  if (condition.type === 'leaf') return condition;
  if (condition.type === 'not') return not(withLists(condition.part));
  const parts = condition.parts.map(withLists);
  if (condition.type === 'or') return alternatives(parts);
  const groups = gathered(parts, (part) => (part.type === 'not' ? columnOf(part.part) : undefined));
  return join(
    'and',
    groups.flatMap((group) => (group[1] ? not(withLists(join('or', group.map(not)))) : group)),
  );
}
