import { finding, type ErrorFinding } from '../messages/finding.js';
import type { Comparator } from '../syntax/spelling.js';
import { grouped, hasSpareParenthesis, matchAt } from '../syntax/text.js';
import { kqlSpelling } from './spelling.js';

const INTERVAL = /([[{(])\s*("[^"]*"|[^\s[\]{}(]+)\s+to\s+("[^"]*"|[^\s\]})]+)\s*([\]})])/iy;

/** Recognises Lucene's `[a TO b]` at `valueFrom`, in the clause that starts at `from`. */
export function luceneRangeAt(
  text: string,
  from: number,
  valueFrom: number,
): ErrorFinding | undefined {
  const match = matchAt(INTERVAL, text, valueFrom);
  // `[1 TO 5)` is how mathematics leaves the end out.
  if (!match || (match[4] === ')' && (match[1] === '(' || !hasSpareParenthesis(text))))
    return undefined;
  const [source, open, lower = '', upper = '', close] = match;
  const field = text.slice(from, valueFrom).trimEnd().slice(0, -1).trimEnd();
  const compare = (comparator: Comparator, value: string): string[] =>
    value === '*' ? [] : [kqlSpelling.compare(field, comparator, value.replace(/^"|"$/g, ''))];
  const ends = [
    ...compare(open === '[' ? '>=' : '>', lower),
    ...compare(close === ']' ? '<=' : '<', upper),
  ];
  const span = { from, to: valueFrom + source.length };
  const fix = ends.length > 1 ? grouped(ends.join(' and '), 'and', text, span) : ends[0];
  return finding('lucene-syntax.range', span, [fix ?? kqlSpelling.exists(field)]);
}
