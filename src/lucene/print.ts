import type { Bound, Clause, Literal, QueryNode } from '../query/ast.js';
import { EXISTS } from '../query/field-uses.js';
import { block, prefixed, suffixed, type Layout } from '../syntax/layout.js';
import { JSON_TOKEN } from './json.js';
import { isBareSign } from './literal.js';
import { luceneSpelling, spellBound } from './spelling.js';

function printLiteral({ text, quoted, pattern }: Literal): string {
  return quoted ? luceneSpelling.phrase(text) : luceneSpelling.word(pattern ?? [text]);
}

function printBound(bound: Bound | undefined): string {
  return bound ? spellBound(bound.value.text) : '*';
}

function printClause({ conjunction, modifier, child }: Clause, index: number): Layout {
  const joiner = conjunction ? `${conjunction.kind.toUpperCase()} ` : '';
  // Without a conjunction before it, a word in between clauses would read like one.
  const not = conjunction || index === 0 ? 'NOT ' : '-';
  const sign = !modifier ? '' : modifier.kind === 'require' ? '+' : not;
  return prefixed(joiner + sign, printLucene(child));
}

/** Lays a Lucene AST out. It adds no parentheses: the AST must have its groups. */
export function printLucene(node: QueryNode): Layout {
  switch (node.type) {
    case 'term': {
      const { value, tilde } = node;
      const source = isBareSign(value) ? `${value.text} ` : printLiteral(value);
      return tilde === undefined ? source : `${source}~${tilde}`;
    }
    case 'range': {
      const { lower, upper, shorthand } = node;
      if (shorthand) return printLiteral(shorthand);
      const open = lower?.inclusive === false ? '{' : '[';
      const close = upper?.inclusive === false ? '}' : ']';
      return `${open}${printBound(lower)} TO ${printBound(upper)}${close}`;
    }
    case 'regex':
      return `/${node.source}/`;
    case 'exists':
      // Below a field clause on `_exists_`, the name stands alone.
      return (node.from < node.field.from ? `${EXISTS}:` : '') + printLiteral(node.field);
    case 'boost':
      return suffixed(printLucene(node.child), `^${printBoost(node.boost)}`);
    case 'field':
      return prefixed(`${printLiteral(node.field)}:`, printLucene(node.child));
    case 'group':
      return block('(', [printLucene(node.child)], ')');
    case 'clauses':
      return block('', node.clauses.map(printClause), '');
    default:
      return '';
  }
}

/** Lucene reads no exponents. */
function printBoost(boost: number): string {
  const options = { useGrouping: false, maximumFractionDigits: 20 };
  return Math.min(boost, Number.MAX_VALUE).toLocaleString('en', options);
}

/** Lays valid JSON out token by token, so that no digit of a long number is lost. */
export function printJson(text: string): Layout {
  const tokens = text.matchAll(JSON_TOKEN);
  const next = (): string => tokens.next().value?.[0] ?? '}';
  function value(first: string): Layout {
    if (first !== '{' && first !== '[') return first;
    const items: Layout[] = [];
    let token = next();
    while (token !== '}' && token !== ']') {
      const item = first === '{' ? prefixed(`${token}${next()} `, value(next())) : value(token);
      token = next();
      items.push(token === ',' ? suffixed(item, ',') : item);
      if (token === ',') token = next();
    }
    return items.length ? block(first, items, token, first === '{') : first + token;
  }
  return value(next());
}
