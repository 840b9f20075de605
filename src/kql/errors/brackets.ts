import type { SyntaxNode } from '@lezer/common';
import { finding } from '../../messages/finding.js';
import type { SyntaxFinding } from '../../syntax/broken-rule.js';
import { matchAt, spaceStart } from '../../syntax/text.js';
import { explainUnclosed, unclosedBracket } from '../../syntax/unclosed.js';
import { clauseAt } from '../tree.js';
import { explainBrokenValue } from './gap.js';
import { explainHabit } from './habits.js';

const QUERY_DSL = /(?<=^\s*)\{\s*["“](?:query|bool|match\w*|terms?|range|wildcard)["”]\s*:/y;

/** Explains a bracket that is open at the end of the text, unless it is that of a Lucene range. */
export function explainOpenBracket(innermost: SyntaxNode, text: string): SyntaxFinding {
  const habit = innermost.parent && explainHabit(innermost.parent, text, innermost.from);
  return habit ? { ...habit, covers: Infinity } : explainUnclosed(innermost, text);
}

/** Explains a closing bracket with no opening one, or with one of the other kind. */
export function explainUnmatched(closer: SyntaxNode, text: string): SyntaxFinding {
  const { prevSibling, parent } = closer;
  const habit = prevSibling && explainHabit(clauseAt(prevSibling, 'lastChild'), text, closer.from);
  const fix = parent?.name === 'Braces' ? '}' : parent?.name === 'Group' ? ')' : '';
  let outer = parent?.parent;
  while (outer && outer.name !== (text[closer.from] === '}' ? 'Braces' : 'Group'))
    outer = outer.parent;
  // The closer fits a bracket further out, so the inner one lacks its own.
  const open =
    outer && parent ? unclosedBracket(parent, spaceStart(text, closer.from), fix) : undefined;
  return habit ?? open ?? finding('unmatched-bracket', closer, [fix]);
}

/** Explains braces that do not follow `path:`. */
export function explainBraces(braces: SyntaxNode, text: string): SyntaxFinding {
  if (matchAt(QUERY_DSL, text, braces.from)) {
    return { ...finding('pasted-text.dsl', braces), covers: Infinity };
  }
  return explainBrokenValue(braces, braces, text);
}
