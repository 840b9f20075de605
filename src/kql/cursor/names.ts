import type { SyntaxNode } from '@lezer/common';
import { fullName } from '../../query/visit.js';
import { LONGEST_REACH, sourceOf } from '../../syntax/text.js';
import { typedText } from '../literal.js';
import { listOwner } from '../tree.js';

/** The full path of the braces around a node. */
export function nestedPathAt(
  start: SyntaxNode | null | undefined,
  text: string,
): string | undefined {
  let path: string | undefined;
  for (let node = start; node; node = node.parent) {
    const field = node.name === 'Braces' ? node.parent?.firstChild : null;
    if (field?.name !== 'Field') continue;
    const outer = typedText(sourceOf(text, field));
    path = path === undefined ? outer : fullName(path, outer);
  }
  return path;
}

/** The field that a value after `token`, or `token` itself, belongs to. */
export function fieldNameFor(token: SyntaxNode, text: string): string | undefined {
  let operand: SyntaxNode | null = token;
  if (token.name === 'Field' || token.parent?.name !== 'Comparison') {
    operand = listOwner(token)?.getChild('Operator') ?? null;
  }
  const earliest = (operand?.from ?? 0) - LONGEST_REACH;
  for (; operand && operand.from > earliest; operand = operand.prevSibling) {
    const before = operand.name === 'Operator' ? operand.prevSibling : null;
    if (!before) continue;
    const name = typedText(sourceOf(text, before));
    if (before.name === 'Field') return name;
    // In `a:1 b:`, the first value has swallowed the second field. In `a:http:`, it has not.
    const space = name.lastIndexOf(' ');
    if (space >= 0) return name.slice(space + 1);
  }
  return undefined;
}
