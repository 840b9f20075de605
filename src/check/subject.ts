import { defaultFieldName } from '../dsl/compile-kql.js';
import type { CheckInput } from '../dsl/options.js';
import { fieldIndex, type FieldIndex } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { writers } from '../languages/writers.js';
import type { errorMessages } from '../messages/errors.js';
import type { Finding } from '../messages/finding.js';
import type { warningMessages } from '../messages/warnings.js';
import type {
  AndNode,
  ClausesNode,
  FieldNode,
  Literal,
  NestedNode,
  OrNode,
  QueryNode,
  RangeNode,
  RegexNode,
  TermNode,
} from '../query/ast.js';
import { fieldUses, type FieldUse } from '../query/field-uses.js';
import { visit, type Scope } from '../query/visit.js';
import { patternOf, type Spelling } from '../syntax/spelling.js';

/** Something that a check found in a query that parses. */
export type Warning = Finding<keyof typeof warningMessages | keyof typeof errorMessages>;

/** A node with its place, and the known fields that it searches. */
export interface Placed<Node extends QueryNode> extends Scope {
  node: Node;
  fields: readonly Field[];
}

/** A query that parses, taken apart once for all the checks. */
export interface Subject extends CheckInput {
  text: string;
  spelling: Spelling;
  /** Has no fields if there is no index pattern, and then no field is unknown. */
  index: FieldIndex;
  names: FieldUse[];
  clauses: Placed<FieldNode>[];
  groups: Placed<NestedNode>[];
  terms: Placed<TermNode>[];
  ranges: Placed<RangeNode>[];
  regexes: Placed<RegexNode>[];
  chains: Placed<AndNode | OrNode>[];
  lists: Placed<ClausesNode>[];
  /** Every name and value, the ends of ranges too. */
  literals(): Literal[];
  /** The known fields that a name stands for. */
  resolve(name: Literal, nestedPath?: string): readonly Field[];
}

/** Looks for one kind of mistake. It is lazy, because only so many findings are ever shown. */
export type Check = (subject: Subject) => Iterable<Warning>;

/** Takes a query apart for the checks. */
export function subjectOf(input: CheckInput): Subject {
  const { query, ast, indexPattern, options } = input;
  const index = fieldIndex(indexPattern);
  const { spelling, expandsEscapedStars } = writers[query.language];
  const resolve: Subject['resolve'] = (name, nestedPath) => {
    const isPattern = expandsEscapedStars && name.text.includes('*');
    return index.resolve(isPattern ? { ...name, pattern: patternOf(name.text) } : name, nestedPath);
  };
  const subject: Subject = {
    ...input,
    text: query.query,
    spelling,
    index,
    names: fieldUses(ast),
    clauses: [],
    groups: [],
    terms: [],
    ranges: [],
    regexes: [],
    chains: [],
    lists: [],
    literals: () => [
      ...subject.terms.map(({ node }) => node.value),
      ...subject.names.map(({ literal }) => literal),
      ...subject.ranges.flatMap(({ node }) =>
        [node.lower, node.upper].flatMap((end) => end?.value ?? []),
      ),
    ],
    resolve,
  };

  const defaultName = defaultFieldName(options);
  const fieldsByClause = new Map<FieldNode | undefined, readonly Field[]>();
  fieldsByClause.set(undefined, defaultName ? resolve(defaultName) : []);
  const into =
    <Node extends QueryNode>(list: Placed<Node>[]) =>
    (node: Node, { parent, clause, nestedPath }: Scope): void => {
      if (node.type === 'field') fieldsByClause.set(node, resolve(node.field, nestedPath));
      const fields = fieldsByClause.get(node.type === 'field' ? node : clause) ?? [];
      list.push({ node, parent, clause, nestedPath, fields });
    };
  visit(ast, {
    field: into(subject.clauses),
    nested: into(subject.groups),
    term: into(subject.terms),
    range: into(subject.ranges),
    regex: into(subject.regexes),
    and: into(subject.chains),
    or: into(subject.chains),
    clauses: into(subject.lists),
  });
  return subject;
}
