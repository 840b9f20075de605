import type { SyntaxNode } from '@lezer/common';
import { finding, type ErrorFinding } from '../../messages/finding.js';
import type { Span } from '../../query/query.js';
import { grouped, matchAt, sourceOf, spaceStart } from '../../syntax/text.js';
import { KUERY_CALL, kueryParser, KuerySyntaxError } from './kuery-parser.js';
import { chain, toKql, type Kql } from './to-kql.js';

/** Explains a word and a group that together are a Kuery 6.0 function, such as `is(a, 1)`. */
export function explainLegacyCall(
  word: SyntaxNode,
  group: Span,
  text: string,
): ErrorFinding | undefined {
  // After a value, the function is its last word.
  const from = word.from + sourceOf(text, word).search(/(?<!\S)\S*$/);
  const joins = from > word.from || word.prevSibling?.name === 'Gap';
  const name = matchAt(KUERY_CALL, text, text[from] === '!' ? from + 1 : from)?.[1];
  if (!name || (!joins && word.parent?.name === 'Comparison')) return undefined;
  const inner = text.slice(group.from + 1, group.to);
  // With one plain operand, these are KQL's own operators short of a space.
  if (/^(and|or|not)$/.test(name) && !/,|\w\(/.test(inner)) return undefined;

  const span = { from, to: spaceStart(text, group.to) };
  const geo = /geo(BoundingBox|Polygon)(?=\()/.exec(text.slice(from, group.to));
  if (geo) return finding('legacy-syntax.geo', span, [], { name: geo[0] });
  try {
    const calls: Kql[] = [];
    // In Kuery 6.0, whitespace between functions meant `and`.
    do {
      const call = kueryParser(text, calls.length ? span.to : from).operand();
      calls.push(toKql(call));
      span.to = call.to;
    } while (matchAt(/\s+!?(is|exists|range)\(/y, text, span.to));
    const kql = chain('and', calls);
    const fix = kql.operator ? grouped(kql.text, kql.operator, text, span) : kql.text;
    return finding('legacy-syntax', span, [joins ? `and ${fix}` : fix], { name });
  } catch (error) {
    if (!(error instanceof KuerySyntaxError)) throw error;
    return name === 'not' ? undefined : finding('legacy-syntax', span, [], { name });
  }
}
