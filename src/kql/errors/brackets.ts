import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { Explanation } from '../../syntax/defects.js';
import { spaceStart } from '../../syntax/text.js';
import { clauseAt } from '../tree.js';
import { explainBrokenValue } from './gap.js';
import { explainHabit } from './habits.js';

const closerOf = (node: SyntaxNode): string => (node.name === 'Braces' ? '}' : ')');
const isBracketed = (node: SyntaxNode): boolean => node.name === 'Group' || node.name === 'Braces';

/** Explains the innermost bracket that is open at the end of the text. The fix closes them all. */
export function explainUnclosed(innermost: SyntaxNode, text: string): Explanation {
  const habit = innermost.parent && explainHabit(innermost.parent, text, innermost.from);
  if (habit) return { ...habit, covers: Infinity };
  let insert = '';
  for (let node: SyntaxNode | null = innermost; node; node = node.parent) {
    if (isBracketed(node)) insert += closerOf(node).replace('}', ' }');
  }
  const end = spaceStart(text, text.length);
  const span = { from: innermost.from, to: innermost.from + 1 };
  const fix = { from: end, to: end, insert, label: 'fix.insert' } as const;
  return { ...finding('unclosed-bracket', span, [fix]), covers: Infinity };
}

/** Explains a closing bracket with no opening one, or with one of the other kind. */
export function explainUnmatched(closer: SyntaxNode, text: string): Explanation {
  const { prevSibling, parent } = closer;
  const habit = prevSibling && explainHabit(clauseAt(prevSibling, 'lastChild'), text, closer.from);
  const fix = parent && isBracketed(parent) ? closerOf(parent) : '';
  return habit ?? finding('unmatched-bracket', closer, [fix]);
}

/** Explains `()` and `{}`. */
export function explainEmpty(brackets: SyntaxNode): Explanation {
  return finding('empty-group', brackets);
}

/** Explains braces that do not follow `path:`. */
export function explainBraces(braces: SyntaxNode, text: string): Explanation {
  return explainBrokenValue(braces, braces, text);
}
