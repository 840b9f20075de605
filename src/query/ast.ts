import type { Span } from './query.js';

/** An unescaped `*` (any text) or, in Lucene, `?` (one character). */
export interface Wildcard {
  wildcard: '*' | '?';
}

/** A piece of a wildcard pattern: plain text, or a wildcard. */
export type PatternPart = string | Wildcard;

/** A value of a variable. */
export type VariableValue = string | number | boolean;

/** A field name or a value. Its span includes the quotes. */
export interface Literal extends Span {
  /** The text without quotes and escapes. Wildcards stand in it as they were written. */
  text: string;
  quoted: boolean;
  /** Present when the literal has a wildcard. It tells wildcards from escaped stars. */
  pattern?: readonly PatternPart[];
  /** Present when the literal is a `$name` that the `variables` option defines: its value or values. */
  values?: readonly VariableValue[];
}

/** A blank query, which matches everything. */
export interface AllNode extends Span {
  type: 'all';
}

/** A KQL chain of `and`. It has two or more children. */
export interface AndNode extends Span {
  type: 'and';
  children: readonly QueryNode[];
}

/** A KQL chain of `or`. It has two or more children. */
export interface OrNode extends Span {
  type: 'or';
  children: readonly QueryNode[];
}

/** A KQL `not`. */
export interface NotNode extends Span {
  type: 'not';
  child: QueryNode;
}

/** Parentheses. */
export interface GroupNode extends Span {
  type: 'group';
  child: QueryNode;
}

/** `field:…` or `field > …`. The terms, ranges and regexes below it search that field. */
export interface FieldNode extends Span {
  type: 'field';
  field: Literal;
  child: QueryNode;
}

/** KQL's `path:{ … }`. The field names below it are relative to the path. */
export interface NestedNode extends Span {
  type: 'nested';
  path: Literal;
  child: QueryNode;
}

/** A word, a phrase or a wildcard pattern. */
export interface TermNode extends Span {
  type: 'term';
  value: Literal;
  /** What follows Lucene's `~`, maybe nothing: an edit distance, or the slop of a phrase. */
  tilde?: string;
}

/** One end of a range. */
export interface Bound {
  value: Literal;
  inclusive: boolean;
}

/** A comparison, or Lucene's `[a TO b]`. An open end has no bound. */
export interface RangeNode extends Span {
  type: 'range';
  lower?: Bound;
  upper?: Bound;
  /** The whole term, when the range is spelled as one, like Lucene's `>=5`. */
  shorthand?: Literal;
}

/** Lucene's `/regex/`. */
export interface RegexNode extends Span {
  type: 'regex';
  /** The text between the slashes, escapes included. */
  source: string;
}

/** Lucene's `_exists_:field`. KQL's `field:*` is a term with one wildcard. */
export interface ExistsNode extends Span {
  type: 'exists';
  field: Literal;
}

/** Lucene's `^`. */
export interface BoostNode extends Span {
  type: 'boost';
  boost: number;
  child: QueryNode;
}

/** A Lucene clause with the operators that stand before it. */
export interface Clause {
  /** `AND`, `&&`, `OR` or `||`. */
  conjunction?: Span & { kind: 'and' | 'or' };
  /** `+`, or one of `-`, `!` and `NOT`. */
  modifier?: Span & { kind: 'require' | 'prohibit' };
  child: QueryNode;
}

/** Lucene's flat list of clauses. A lone clause without a modifier is not wrapped in one. */
export interface ClausesNode extends Span {
  type: 'clauses';
  clauses: readonly Clause[];
}

/** Query DSL typed as JSON in Lucene mode. It is always the whole query. */
export interface DslNode extends Span {
  type: 'dsl';
  json: Record<string, unknown>;
}

/** A node of the syntax tree that `parse` gives, in either language. */
export type QueryNode =
  | AllNode
  | AndNode
  | OrNode
  | NotNode
  | GroupNode
  | FieldNode
  | NestedNode
  | TermNode
  | RangeNode
  | RegexNode
  | ExistsNode
  | BoostNode
  | ClausesNode
  | DslNode;
