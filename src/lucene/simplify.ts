import type { Clause, ClausesNode, QueryNode } from '../query/ast.js';
import { group, mergeByField, ungrouped } from '../query/build.js';
import { EXISTS } from '../query/field-uses.js';

type Kind = 'and' | 'or';

/** A list whose clauses are all joined by one conjunction. */
export function joined(kind: Kind, items: readonly Clause[]): QueryNode {
  const [first, second] = items;
  if (first && !second && !first.modifier) return first.child;
  const clauses = items.map(({ modifier, child }, index) => {
    const conjunction = index ? { from: child.from, to: child.from, kind } : undefined;
    return { conjunction, modifier, child };
  });
  return {
    type: 'clauses',
    from: first?.child.from ?? 0,
    to: items.at(-1)?.child.to ?? 0,
    clauses,
  };
}

/** Whether a list reads as a plain `and` or `or`, whatever the default operator. */
function isChain(node: QueryNode, kind: Kind): node is ClausesNode {
  return (
    node.type === 'clauses' &&
    node.clauses.every(({ conjunction, modifier }, index) => {
      const mayStand = !modifier || (kind === 'and' && modifier.kind === 'prohibit');
      return mayStand && (index === 0 || conjunction?.kind === kind);
    })
  );
}

/** Parenthesises a list, so that it stands as one clause. */
export const asOperand = (node: QueryNode): QueryNode =>
  node.type === 'clauses' ? group(node) : node;

/** The clauses that an item brings into a chain: its own, if it is a chain of the same kind. */
function membersOf(kind: Kind, { modifier, child }: Clause): readonly Clause[] {
  if (!isChain(child, kind)) return [{ modifier, child: asOperand(child) }];
  const [only, second] = child.clauses;
  if (!modifier) return child.clauses;
  return only?.modifier && !second ? [{ child: only.child }] : [{ modifier, child: group(child) }];
}

function mergedLists(clauses: readonly Clause[]): Clause[] {
  const list = (values: QueryNode[]): QueryNode => {
    const members = values.flatMap((value) => membersOf('or', { child: ungrouped(value) }));
    return group(joined('or', mergedLists(members)));
  };
  const nodes = clauses.map(({ child }) => child);
  return mergeByField(nodes, () => true, list).map((child) => ({ child }));
}

function reducedList(node: ClausesNode): QueryNode {
  const kind = (['and', 'or'] as const).find((kind) => isChain(node, kind));
  if (!kind) {
    // Here parentheses also keep words from running together, so they all stay.
    const inPlace = (child: QueryNode): QueryNode =>
      child.type === 'group' || child.type === 'clauses' ? group(reduced(child)) : reduced(child);
    return {
      ...node,
      clauses: node.clauses.map((clause) => ({ ...clause, child: inPlace(clause.child) })),
    };
  }
  const members = node.clauses.flatMap(({ modifier, child }) =>
    membersOf(kind, { modifier, child: reduced(child) }),
  );
  const result = joined(kind, kind === 'or' ? mergedLists(members) : members);
  return ungrouped(result);
}

/** Simplifies a node, and takes off the parentheses around it. */
function reduced(node: QueryNode): QueryNode {
  switch (node.type) {
    case 'group':
      return reduced(node.child);
    case 'clauses':
      return reducedList(node);
    case 'field':
    case 'boost': {
      if (node.type === 'field' && node.field.text === EXISTS) return node;
      const child = reduced(node.child);
      const standsBare =
        ['term', 'range', 'regex'].includes(child.type) ||
        (child.type === 'boost' && node.type === 'field');
      return { ...node, child: standsBare ? child : group(child) };
    }
    default:
      return node;
  }
}

/** Gives a Lucene AST with the same hits and no needless groups, negations or repeated fields. */
export function simplifyLucene(ast: QueryNode): QueryNode {
  return reduced(ast);
}
