import { occurrences } from '../lucene/occurrence.js';
import { joinTermRuns } from '../lucene/term-runs.js';
import type { Clause, FieldNode, QueryNode } from '../query/ast.js';
import type { Span } from '../query/query.js';
import { fullName } from '../query/visit.js';

/**
 * A whole query, or one of the things that an operator joins, in either language. Its span includes
 * its parentheses, its field and its `not`.
 */
export interface Operand extends Span {
  parent?: Operand;
  /** Its parent needs all that are required, and one alternative. Lucene only scores the optional. */
  role: 'required' | 'alternative' | 'optional';
  /** What it joins. A leaf has none. */
  children: Operand[];
  /** What is inside all the wrapping: a term, a range, a chain. */
  node: QueryNode;
  /** Its span without Lucene's `+` or `NOT`. */
  body: Span;
  /** Each `not` of its own, with the space after it. */
  negations: Span[];
  /** The clause whose field it searches. */
  clause?: FieldNode;
  nestedPath?: string;
}

type Place = Pick<Operand, 'parent' | 'role' | 'clause' | 'nestedPath'>;

function rolesOf(clauses: readonly Clause[], operator: 'and' | 'or'): Operand['role'][] {
  const found = occurrences(clauses, operator);
  const isLone = found.filter((occurrence) => occurrence === 'should').length === 1;
  const ofShould = found.includes('must') ? 'optional' : isLone ? 'required' : 'alternative';
  return found.map((occurrence) => (occurrence === 'should' ? ofShould : 'required'));
}

/** Reads an AST as a tree of operands. `operator` is what joins Lucene's clauses by default. */
export function operandsOf(ast: QueryNode, operator: 'and' | 'or'): Operand {
  function read({ modifier, child }: Clause, place: Place): Operand {
    const negations: Span[] = [];
    let { clause, nestedPath } = place;
    let node = child;
    let list: readonly Clause[] = [{ modifier, child }];
    // A list of one, such as `NOT a` or `(a)`, is only wrapping.
    for (let [only] = list; only && list.length === 1; [only] = list) {
      node = only.child;
      if (only.modifier?.kind === 'prohibit') {
        negations.push({ from: only.modifier.from, to: node.from });
      }
      if (node.type === 'not') negations.push({ from: node.from, to: node.child.from });
      if (node.type === 'field') clause = node;
      if (node.type === 'nested') nestedPath = fullName(node.path.text, nestedPath);
      if (node.type === 'clauses') list = joinTermRuns(node.clauses);
      else if ('children' in node) list = node.children.map((inner) => ({ child: inner }));
      else list = 'child' in node ? [{ child: node.child }] : [];
    }

    const span = { from: modifier?.from ?? child.from, to: child.to };
    const own = { clause, nestedPath, node, negations, body: child };
    const operand: Operand = { ...span, ...place, ...own, children: [] };
    const roles = node.type === 'clauses' ? rolesOf(list, operator) : [];
    operand.children = list.map((inner, position) => {
      const role = roles[position] ?? (node.type === 'or' ? 'alternative' : 'required');
      return read(inner, { parent: operand, role, clause, nestedPath });
    });
    return operand;
  }
  return read({ child: ast }, { role: 'required' });
}

/** Whether an operand's own `not` turns it round. */
export const isNegated = ({ negations }: Operand): boolean => negations.length % 2 === 1;

/** Whether an operand joins nothing. */
export const isLeaf = ({ children }: Operand): boolean => !children.length;

/** The operands from the whole query down to this one. */
export function pathTo(operand: Operand): Operand[] {
  return operand.parent ? [...pathTo(operand.parent), operand] : [operand];
}

/** An operand and all that are inside it, outermost first. */
export function allWithin(operand: Operand): Operand[] {
  const all = [operand];
  for (const one of all) for (const child of one.children) all.push(child);
  return all;
}

/** What an operand joins. Parentheses around more of the same, as in `a and (b and c)`, are opened. */
export function membersOf(list: Operand): Operand[] {
  return list.children.flatMap((child) => {
    const isMoreOfTheSame =
      !isLeaf(child) &&
      !child.negations.length &&
      child.clause === list.clause &&
      child.nestedPath === list.nestedPath &&
      child.children.every(({ role }) => role === child.role);
    return isMoreOfTheSame ? membersOf(child) : child;
  });
}

/** The clauses of a query: what its outermost operator joins, each a query by itself. */
export function clausesOf(root: Operand): Operand[] {
  if (root.node.type === 'all') return [];
  const isWhole = isLeaf(root) || root.negations.length || root.clause || root.nestedPath;
  return isWhole ? [root] : membersOf(root);
}
