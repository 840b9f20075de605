import type { SyntaxNode } from '@lezer/common';
import { finding, type ErrorFinding } from '../../messages/finding.js';
import type { Span } from '../../query/query.js';
import { matchAt, sourceOf, spaceEnd, spaceStart } from '../../syntax/text.js';

function withSpaceAfter({ from, to }: Span, text: string): Span {
  return { from, to: spaceEnd(text, to) };
}

/** Explains an operator with nothing after it. */
export function explainDangling(operator: Span, text: string): ErrorFinding {
  const start = spaceStart(text, operator.from);
  const conjunction = /\s(AND|OR|&&|\|\|)$/.exec(text.slice(Math.max(start - 4, 0), start));
  const from = spaceStart(text, start - (conjunction?.[0].length ?? 0));
  return finding('dangling-operator', operator, [{ from, to: operator.to, insert: '' }]);
}

/** Explains `AND` or `OR` with nothing before it. */
export function explainLeading(operator: SyntaxNode, text: string): ErrorFinding {
  const fix = { ...withSpaceAfter(operator, text), insert: '' };
  return finding('dangling-operator.leading', operator, [fix]);
}

/** Explains an operator that follows another one. Two negations cancel out. */
export function explainRepeated(operator: SyntaxNode, text: string): ErrorFinding {
  const run = matchAt(/(?:NOT\s+|[!-])+/y, text, operator.prevSibling?.from ?? 0);
  const negations = run?.[0].match(/NOT|[!-]/g)?.length ?? 0;
  if (!run || negations < 2) {
    const fix = { ...withSpaceAfter(operator, text), insert: '' };
    // Among codes of two letters, this is Oregon's.
    const isCode = matchAt(/(?<=\b[A-Z]{2} OR )OR(?=\s*\)| OR )/y, text, operator.from);
    return finding('repeated-operator', operator, [isCode ? '"OR"' : fix]);
  }
  const span = { from: run.index, to: run.index + run[0].length };
  const values = { text: sourceOf(text, operator) };
  return finding('repeated-operator', span, [negations % 2 ? 'NOT ' : ''], values);
}

/** Explains a `^` or `~` that is misplaced or has the wrong number. */
export function explainSuffix(suffix: SyntaxNode): ErrorFinding {
  return finding(suffix.name === 'Boost' ? 'invalid-boost' : 'invalid-fuzziness', suffix, ['']);
}
