import type { Literal, QueryNode } from '../query/ast.js';
import { isEscapedName } from '../query/variables.js';
import type { Layout } from '../syntax/layout.js';
import { unicodeEscape } from '../syntax/spelling.js';
import { kqlSpelling } from './spelling.js';

function printLiteral(literal: Literal): string {
  const { text, quoted, pattern } = literal;
  if (quoted) return kqlSpelling.phrase(text);
  if (isEscapedName(literal)) return unicodeEscape(text) + text.slice(1);
  // Unquoted text is trimmed after unescaping, so an escaped tab is how to write none at all.
  return kqlSpelling.word(pattern ?? [text.trim()]) || '\\t';
}

/** The operands that need parentheses, below each kind of node. */
const LOOSE: Record<'and' | 'or' | 'field' | 'not', readonly string[]> = {
  or: ['or'],
  and: ['or'],
  field: ['or', 'and'],
  not: ['or', 'and', 'not'],
};

/** Prints a KQL AST. It keeps the groups that the AST has, and adds those that it needs. */
export function printKql(ast: QueryNode, layout: Layout): void {
  function enclose(node: QueryNode, open = '(', close = ')', pad = ''): void {
    layout.open(open, pad);
    print(node);
    layout.close(close, pad);
  }

  function operand(node: QueryNode, parent: keyof typeof LOOSE): void {
    if (LOOSE[parent].includes(node.type)) enclose(node);
    else print(node);
  }

  function print(node: QueryNode): void {
    switch (node.type) {
      case 'term':
        return layout.write(printLiteral(node.value));
      case 'range': {
        const { lower, upper } = node;
        const bound = lower ?? upper;
        const sign = (lower ? '>' : '<') + (bound?.inclusive ? '=' : '');
        return layout.write(bound ? ` ${sign} ${printLiteral(bound.value)}` : ':*');
      }
      case 'field':
        layout.write(printLiteral(node.field));
        if (node.child.type !== 'range') layout.write(':');
        return operand(node.child, node.type);
      case 'and':
      case 'or':
        layout.open('');
        node.children.forEach((child, index) => {
          if (index) {
            layout.next();
            layout.write(`${node.type} `);
          }
          operand(child, node.type);
        });
        return layout.close('');
      case 'not':
        layout.write('not ');
        return operand(node.child, node.type);
      case 'group':
        return enclose(node.child);
      case 'nested':
        return enclose(node.child, `${printLiteral(node.path)}:{`, '}', ' ');
    }
  }

  print(ast);
}
