import type { Literal, QueryNode } from '../query/ast.js';
import { block, prefixed, type Layout } from '../syntax/layout.js';
import { kqlSpelling } from './spelling.js';

function printLiteral({ text, quoted, pattern }: Literal): string {
  if (quoted) return kqlSpelling.phrase(text);
  // Unquoted text is trimmed after unescaping, so an escaped tab is how to write none at all.
  return kqlSpelling.word(pattern ?? [text.trim()]) || '\\t';
}

/** Lays a KQL AST out. It adds no parentheses: the AST must have its groups. */
export function printKql(node: QueryNode): Layout {
  switch (node.type) {
    case 'term':
      return printLiteral(node.value);
    case 'range': {
      const { lower, upper } = node;
      const bound = lower ?? upper;
      const sign = (lower ? '>' : '<') + (bound?.inclusive ? '=' : '');
      return bound ? ` ${sign} ${printLiteral(bound.value)}` : ':*';
    }
    case 'field': {
      const colon = node.child.type === 'range' ? '' : ':';
      return prefixed(printLiteral(node.field) + colon, printKql(node.child));
    }
    case 'and':
    case 'or': {
      const items = node.children.map((child, index) =>
        prefixed(index ? `${node.type} ` : '', printKql(child)),
      );
      return block('', items, '');
    }
    case 'not':
      return prefixed('not ', printKql(node.child));
    case 'group':
      return block('(', [printKql(node.child)], ')');
    case 'nested':
      return block(`${printLiteral(node.path)}:{`, [printKql(node.child)], '}', true);
    default:
      return '';
  }
}
