import type { Bound, Clause, Literal, QueryNode } from '../query/ast.js';
import { EXISTS } from '../query/field-uses.js';
import { isEscapedName, isReference } from '../query/variables.js';
import type { Layout } from '../syntax/layout.js';
import { JSON_TOKEN } from './json.js';
import { isBareSign } from './literal.js';
import { luceneSpelling, spellBound } from './spelling.js';

function printLiteral(literal: Literal): string {
  const { text, quoted, pattern } = literal;
  if (isEscapedName(literal)) return `\\${text}`;
  return quoted ? luceneSpelling.phrase(text) : luceneSpelling.word(pattern ?? [text]);
}

function printBound(bound: Bound | undefined): string {
  if (!bound) return '*';
  return isReference(bound.value) ? bound.value.text : spellBound(bound.value.text);
}

function printClause(
  { conjunction, modifier, child }: Clause,
  index: number,
  layout: Layout,
): void {
  if (index) layout.next();
  if (conjunction) layout.write(conjunction.kind === 'and' ? 'AND ' : 'OR ');
  // Without a conjunction before it, a word in between clauses would read like one.
  const not = conjunction || index === 0 ? 'NOT ' : '-';
  if (modifier) layout.write(modifier.kind === 'require' ? '+' : not);
  printLucene(child, layout);
}

/** Prints a Lucene AST. It adds no parentheses: the AST must have its groups. */
export function printLucene(node: QueryNode, layout: Layout): void {
  switch (node.type) {
    case 'term': {
      const { value, tilde } = node;
      const source = isBareSign(value) ? `${value.text} ` : printLiteral(value);
      return layout.write(tilde === undefined ? source : `${source}~${tilde}`);
    }
    case 'range': {
      const { lower, upper, shorthand } = node;
      if (shorthand) {
        const isEscaped = [lower, upper].some((end) => end && isEscapedName(end.value));
        const source = printLiteral(shorthand);
        return layout.write(isEscaped ? source.replace('$', '\\$') : source);
      }
      const open = lower?.inclusive === false ? '{' : '[';
      const close = upper?.inclusive === false ? '}' : ']';
      return layout.write(`${open}${printBound(lower)} TO ${printBound(upper)}${close}`);
    }
    case 'regex':
      return layout.write(`/${node.source}/`);
    case 'exists':
      // Below a field clause on `_exists_`, the name stands alone.
      if (node.from < node.field.from) layout.write(`${EXISTS}:`);
      return layout.write(printLiteral(node.field));
    case 'boost':
      printLucene(node.child, layout);
      return layout.write(`^${printBoost(node.boost)}`);
    case 'field':
      layout.write(`${printLiteral(node.field)}:`);
      return printLucene(node.child, layout);
    case 'group':
      layout.open('(');
      printLucene(node.child, layout);
      return layout.close(')');
    case 'clauses':
      layout.open('');
      node.clauses.forEach((clause, index) => printClause(clause, index, layout));
      return layout.close('');
  }
}

/** Lucene reads no exponents. */
function printBoost(boost: number): string {
  const options = { useGrouping: false, maximumFractionDigits: 20 };
  return Math.min(boost, Number.MAX_VALUE).toLocaleString('en', options);
}

/** Prints valid JSON token by token, so that no digit of a long number is lost. */
export function printJson(text: string, layout: Layout): void {
  const tokens: string[] = text.match(JSON_TOKEN) ?? [];
  tokens.forEach((token, index) => {
    const pad = /[{}]/.test(token) ? ' ' : '';
    if (/^[{[]/.test(token) && !/^[}\]]/.test(tokens[index + 1] ?? '')) layout.open(token, pad);
    else if (/^[}\]]/.test(token) && !/^[{[]/.test(tokens[index - 1] ?? ''))
      layout.close(token, pad);
    else layout.write(token === ':' ? ': ' : token);
    if (token === ',') layout.next();
  });
}
