import { defaultFieldName } from '../dsl/compile-kql.js';
import { queryStringOptionsOf, type CheckInput } from '../dsl/options.js';
import { readContext } from '../dsl/read-context.js';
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
import { fieldUseOf, type FieldUse } from '../query/field-uses.js';
import type { Span } from '../query/query.js';
import { childNodes, fullName, type Scope } from '../query/visit.js';
import type { IsField } from '../syntax/names.js';
import { patternOf, type Spelling } from '../syntax/spelling.js';

/** Something that a check found in a query that parses. */
export interface CheckFinding extends Finding<
  keyof typeof warningMessages | keyof typeof errorMessages
> {
  /** The stretch whose structure it is about. It is dropped if that has a mistake of syntax. */
  scope?: Span;
}

/** A node with its place, and the known fields that it searches. */
export interface Placed<Node extends QueryNode> extends Scope {
  node: Node;
  fields: readonly Field[];
}

/** A query that parses, taken apart once for all the checks. */
export interface QueryParts extends CheckInput {
  text: string;
  spelling: Spelling;
  /** Has no fields if there is no index pattern, and then no field is unknown. */
  index: FieldIndex;
  /** Absent if no fields are known. */
  isField: IsField | undefined;
  /** Whether the options make a space mean AND in Lucene. */
  needsAllWords: boolean;
  names: FieldUse[];
  clauses: Placed<FieldNode>[];
  groups: Placed<NestedNode>[];
  terms: Placed<TermNode>[];
  ranges: Placed<RangeNode>[];
  regexes: Placed<RegexNode>[];
  chains: Placed<AndNode | OrNode>[];
  lists: Placed<ClausesNode>[];
  /** Every field name and value, the ends of ranges too, in the order of the text. */
  literals: Literal[];
  /** The known fields that a name stands for. */
  resolve(name: Literal, nestedPath?: string): readonly Field[];
}

/** Looks for one kind of mistake. It is lazy, because only so many findings are ever shown. */
export type Check = (parts: QueryParts) => Iterable<CheckFinding>;

function literalsOf({ shorthand, lower, upper }: RangeNode): Literal[] {
  return shorthand ? [shorthand] : [lower, upper].flatMap((end) => end?.value ?? []);
}

/** Takes a query apart for the checks. */
export function partsOf(input: CheckInput): QueryParts {
  const { query, ast, indexPattern, options } = input;
  const index = fieldIndex(indexPattern);
  const { spelling, expandsEscapedStars } = writers[query.language];
  const resolve: QueryParts['resolve'] = (name, nestedPath) => {
    const isPattern = expandsEscapedStars && name.text.includes('*');
    return index.resolve(isPattern ? { ...name, pattern: patternOf(name.text) } : name, nestedPath);
  };
  const parts: QueryParts = {
    ...input,
    text: query.query,
    spelling,
    index,
    isField: readContext(indexPattern, options).isField,
    needsAllWords:
      query.language === 'lucene' &&
      /^and$/i.test(String(queryStringOptionsOf(options)?.default_operator)),
    names: [],
    clauses: [],
    groups: [],
    terms: [],
    ranges: [],
    regexes: [],
    chains: [],
    lists: [],
    literals: [],
    resolve,
  };

  const lists: Partial<Record<QueryNode['type'], Placed<QueryNode>[]>> = {
    field: parts.clauses,
    nested: parts.groups,
    term: parts.terms,
    range: parts.ranges,
    regex: parts.regexes,
    and: parts.chains,
    or: parts.chains,
    clauses: parts.lists,
  };

  function place(
    node: QueryNode,
    fields: readonly Field[],
    parent?: QueryNode,
    clause?: FieldNode,
    nestedPath?: string,
  ): void {
    if (node.type === 'field') fields = resolve(node.field, nestedPath);
    lists[node.type]?.push({ node, parent, clause, nestedPath, fields });
    const use = fieldUseOf(node, nestedPath);
    if (use) {
      parts.names.push(use);
      parts.literals.push(use.literal);
    }
    if (node.type === 'term') parts.literals.push(node.value);
    else if (node.type === 'range') parts.literals.push(...literalsOf(node));
    else if (node.type === 'field') place(node.child, fields, node, node, nestedPath);
    else {
      if (node.type === 'nested') nestedPath = fullName(node.path.text, nestedPath);
      for (const child of childNodes(node)) place(child, fields, node, clause, nestedPath);
    }
  }

  const defaultName = defaultFieldName(options);
  place(ast, defaultName ? resolve(defaultName) : []);
  return parts;
}
