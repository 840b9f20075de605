import type { SyntaxNode } from '@lezer/common';
import { finding, type ErrorFinding } from '../../messages/finding.js';
import type { Span } from '../../query/query.js';
import { matchAt, sourceOf, spaceStart } from '../../syntax/text.js';

const TRAILING_SEAM = /(?:&&|\|\||[,;]|(?<!\S)(?:[&|+-]|and|or|not)|(?<![^\s&|])!)$/i;
const SEAM = /(?:\s|&&?|\|\|?|[,;!]|[+-](?![\d\s])|(?:and|or|not)(?![^\s()}"!]))*/iy;

/** Explains an `and`, `or` or `not` with nothing after it. */
export function explainDangling(keyword: Span, text: string): ErrorFinding {
  const before = text.slice(Math.max(keyword.from - 40, 0), keyword.from);
  const from = keyword.from - (/(\s(and|or))?\s*$/i.exec(before)?.[0].length ?? 0);
  return finding('dangling-operator', keyword, [{ from, to: keyword.to, insert: '' }]);
}

/** Explains `not not`, given the second one. Each pair cancels out. */
export function explainRepeatedNot(second: SyntaxNode, text: string): ErrorFinding {
  const from = second.prevSibling?.from ?? second.from;
  const run = matchAt(/(?:not\s+)+/iy, text, from)?.[0] ?? '';
  const isOdd = run.split(/\s+/).length % 2 === 0;
  const span = { from, to: from + run.length };
  const clause = second.parent?.name === 'Comparison' ? second.parent : undefined;
  // Before the field is where every Kibana accepts the one that is left.
  const hoisted =
    isOdd && clause && clause.parent?.name !== 'Not'
      ? { from: clause.from, to: span.to, insert: `not ${text.slice(clause.from, from).trimEnd()}` }
      : undefined;
  return finding('repeated-operator', span, [hoisted ?? (isOdd ? 'not ' : '')], { text: 'not' });
}

/**
 * The stretch around `offset` that holds nothing but attempts at operators, such as ` && !`.
 * It reaches back no further than `earliest`.
 */
export function seamAround(text: string, offset: number, earliest: number): Span {
  let from = spaceStart(text, offset);
  for (let match; (match = TRAILING_SEAM.exec(text.slice(Math.max(earliest, from - 5), from)));) {
    from = spaceStart(text, from - match[0].length);
  }
  const to = offset + (matchAt(SEAM, text, offset)?.[0].length ?? 0);
  return { from: Math.max(from, earliest), to };
}

/** Explains a seam. Where `joins` is false it has no operand before it, as in `!(a)`. */
export function explainSeam(
  seam: Span,
  text: string,
  joins: boolean,
  inList: boolean,
): ErrorFinding {
  const source = sourceOf(text, seam);
  const negation = /not|[!-]/i.test(source) ? 'not ' : '';
  const stated = /or|\|/i.test(source) ? ['or'] : /and|[&+]/i.test(source) ? ['and'] : undefined;
  const conjunctions = stated ?? (inList && !negation ? ['or', 'and'] : ['and', 'or']);
  const fixes = joins ? conjunctions.map((word) => ` ${word} ${negation}`) : [negation];
  if (/[&|!+-]/.test(source)) return finding('lucene-syntax.operator', seam, fixes);
  if (negation && joins && !stated) return finding('missing-operator', seam, fixes);
  if (/\w/.test(source)) return finding('unspaced-operator', seam, fixes);

  // There may be nothing to underline between the two, so the start of the second one is.
  const next = matchAt(/[^][^\s:(),]{0,40}/y, text, seam.to)?.[0] ?? '';
  return finding(
    inList ? 'list-without-or' : 'missing-operator',
    { from: source.trim() ? seam.from : seam.to, to: seam.to + next.length },
    fixes.map((insert) => ({ ...seam, insert, label: 'fix.insert' })),
  );
}
