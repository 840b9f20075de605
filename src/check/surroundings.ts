import { insertedBy } from '../languages/checked-fixes.js';
import { occurrences } from '../lucene/occurrence.js';
import type { QueryNode } from '../query/ast.js';
import type { Change } from '../query/change.js';
import type { Span } from '../query/query.js';
import { childNodes } from '../query/visit.js';
import { overlap } from '../syntax/text.js';

const SIGNS = { must: '+', should: '', must_not: '-' };
const OPERATOR_AT_EDGE = /^\s*(?:and|or|&&|\|\|)(?!\S)|(?<!\S)(?:and|or|not|&&|\|\|)\s*$/i;

/** For each value outside a span, in order: the fields, negations and requirements above it. */
function rolesOutside(ast: QueryNode, span: Span): string {
  const roles: string[] = [];
  function descend(node: QueryNode, role: string): void {
    const children = childNodes(node);
    if (!children.length && !overlap(node, span)) roles.push(role);
    const signs = node.type === 'clauses' ? occurrences(node.clauses) : [];
    const own = node.type === 'not' ? '-' : node.type === 'field' ? `${node.field.text}:` : '';
    children.forEach((child, index) =>
      descend(child, (role + own + SIGNS[signs[index] ?? 'should']).slice(-40)),
    );
  }
  descend(ast, '');
  return roles.join();
}

/** The nodes that hold an offset, outermost first. */
function pathTo(ast: QueryNode, offset: number): QueryNode[] {
  const path: QueryNode[] = [];
  const holds = ({ from, to }: Span): boolean => from <= offset && offset < to;
  for (let node: QueryNode | undefined = ast; node; node = childNodes(node).find(holds)) {
    path.push(node);
  }
  return path;
}

/** Whether text that replaced an operand of `parent` has been taken apart by a looser operator. */
function fallsApart(parent: QueryNode, after: QueryNode, inserted: Span): boolean {
  return pathTo(after, inserted.to - 1).some(
    (node) =>
      (node.type === 'or' || (node.type === 'and' && parent.type !== 'and')) &&
      (node.from < inserted.from || node.to > inserted.to) &&
      node.children.filter((child) => overlap(child, inserted)).length > 1,
  );
}

/**
 * Whether a fix that rewrites whole operands has changed what the other clauses mean. A fix that
 * writes an operator, a colon or a bracket is meant to do just that.
 */
export function disturbsSurroundings(before: QueryNode, after: QueryNode, edit: Change): boolean {
  const path = pathTo(before, edit.from);
  const rewritesOperands =
    path.some(({ from }) => from === edit.from) &&
    pathTo(before, edit.to - 1).some(({ to }) => to === edit.to) &&
    !OPERATOR_AT_EDGE.test(edit.insert) &&
    !/[:(]\s*$/.test(edit.insert);
  if (!rewritesOperands) return false;
  const inserted = insertedBy(edit);
  const parent = path[path.findIndex(({ from, to }) => from === edit.from && to === edit.to) - 1];
  const bindsTightly = parent?.type === 'and' || parent?.type === 'not' || parent?.type === 'field';
  return (
    (bindsTightly && fallsApart(parent, after, inserted)) ||
    rolesOutside(before, edit) !== rolesOutside(after, inserted)
  );
}
