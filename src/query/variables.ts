import type { Bound, Literal, QueryNode, RangeNode, VariableValue } from './ast.js';
import { chain, not } from './build.js';
import { visit, type Scope } from './visit.js';

/** The values that `$name` stands for, by name. A list stands for any of its values. */
export type Variables = Readonly<Record<string, VariableValue | readonly VariableValue[]>>;

/** The characters that a name can have after its first. */
export const NAME_CHARACTER = '[\\p{L}\\p{N}_.-]';

const NAME = /^\$[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u;

/** Whether text has the form of `$name`, defined or not. */
export function isVariableName(text: string): boolean {
  return text[0] === '$' && NAME.test(text);
}

/** Whether a literal is `$name` without quotes or escapes. Printing must keep it so, and no other. */
export function isReference({ from, to, text, quoted }: Literal): boolean {
  return !quoted && to - from === text.length && isVariableName(text);
}

/** Whether a literal is `$name` with an escape in it, which makes it text. */
export function isEscapedName(literal: Literal): boolean {
  return !literal.quoted && isVariableName(literal.text) && !isReference(literal);
}

/** The values of `$name`, if the host defines it. What objects inherit is not defined. */
export function valuesOfVariable(
  reference: string,
  variables: Variables | undefined,
): readonly VariableValue[] | undefined {
  const name = reference.slice(1);
  if (!variables || !isVariableName(reference) || !Object.hasOwn(variables, name)) return undefined;
  const value = variables[name];
  return value === undefined || Array.isArray(value) ? value : [value as VariableValue];
}

/** Calls back for each value and each end of a range. Field names are no values. */
export function visitValues(
  ast: QueryNode,
  callback: (value: Literal, node: QueryNode, scope: Scope) => void,
): void {
  visit(ast, {
    term: (node, scope) => callback(node.value, node, scope),
    range(node, scope) {
      for (const end of [node.lower, node.upper]) if (end) callback(end.value, node, scope);
    },
  });
}

/** Gives each defined `$name` of a fresh AST its `values`. */
export function bindVariables(ast: QueryNode, variables: Variables): void {
  visitValues(ast, (literal) => {
    const values = isReference(literal) && valuesOfVariable(literal.text, variables);
    if (values) literal.values = values;
  });
}

/** The texts that a literal searches for: its own, or the values of its variable. */
export function textsOf({ text, values }: Literal): string[] {
  return values ? values.map(String) : [text];
}

/** Text is quoted, so it has no wildcards and no other meaning. The span stays that of `$name`. */
export function literalOf(value: VariableValue, { from, to }: Literal): Literal {
  const text = String(value);
  return { from, to, text, quoted: typeof value === 'string' || !/^-?[\w.]+$/.test(text) };
}

function boundWithValue(bound: Bound): Bound {
  const [value] = bound.value.values ?? [];
  return value === undefined ? bound : { ...bound, value: literalOf(value, bound.value) };
}

function rangeWithValues(node: RangeNode): RangeNode {
  const { lower, upper, shorthand, ...rest } = node;
  if (!lower?.value.values && !upper?.value.values) return node;
  return {
    ...rest,
    ...(lower && { lower: boundWithValue(lower) }),
    ...(upper && { upper: boundWithValue(upper) }),
  };
}

/**
 * An AST with each variable's value in its place, as if it had been typed in quotes. In either
 * language a list becomes an `or` node, and an empty one the `not` of an `all` node. The query must
 * have no `variableErrors`.
 */
export function expandVariables(node: QueryNode): QueryNode {
  if ('child' in node) return { ...node, child: expandVariables(node.child) };
  if ('children' in node) return { ...node, children: node.children.map(expandVariables) };
  if (node.type === 'range') return rangeWithValues(node);
  if (node.type === 'clauses') {
    const clauses = node.clauses.map((one) => ({ ...one, child: expandVariables(one.child) }));
    return { ...node, clauses };
  }
  if (node.type !== 'term' || !node.value.values) return node;
  const terms = node.value.values.map((value): QueryNode => {
    const literal = literalOf(value, node.value);
    // After quotes, Lucene's `~` would no longer mean an edit distance.
    return { ...node, value: { ...literal, quoted: literal.quoted && node.tilde === undefined } };
  });
  return terms.length ? chain('or', terms) : not({ type: 'all', from: node.from, to: node.to });
}
