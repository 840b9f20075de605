import type { SyntaxNode } from '@lezer/common';
import { finding } from '../messages/finding.js';
import { insertion, type SyntaxFinding } from './broken-rule.js';
import { spaceStart } from './text.js';

const CLOSERS: Partial<Record<string, string>> = { Group: ')', Braces: ' }' };

/** Explains a bracket that is never closed. Nothing after it can be trusted. */
export function unclosedBracket(open: SyntaxNode, end: number, closers: string): SyntaxFinding {
  const span = { from: open.from, to: open.from + 1 };
  return { ...finding('unclosed-bracket', span, [insertion(end, closers)]), covers: Infinity };
}

/** Explains the innermost bracket that is open at the end of the text. The fix closes them all. */
export function explainUnclosed(innermost: SyntaxNode, text: string): SyntaxFinding {
  let closers = '';
  for (let node: SyntaxNode | null = innermost; node; node = node.parent)
    closers += CLOSERS[node.name] ?? '';
  return unclosedBracket(innermost, spaceStart(text, text.length), closers);
}

/** Explains `()` and `{}`. */
export function explainEmpty(brackets: SyntaxNode): SyntaxFinding {
  return finding('empty-group', brackets);
}
