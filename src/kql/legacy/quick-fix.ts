import { finding, type ErrorFinding } from '../../messages/finding.js';
import type { Span } from '../../query/query.js';
import { grouped, matchAt, spaceStart } from '../../syntax/text.js';
import { KUERY_CALL, KueryParser, KuerySyntaxError } from './kuery-parser.js';
import { toKql } from './to-kql.js';

/** Explains a word and a group that together are a Kuery 6.0 function, such as `is(a, 1)`. */
export function explainLegacyCall(word: Span, group: Span, text: string): ErrorFinding | undefined {
  const { from } = word;
  const name = matchAt(KUERY_CALL, text, text[from] === '!' ? from + 1 : from)?.[1];
  if (!name) return undefined;
  const inner = text.slice(group.from + 1, group.to);
  // With one plain operand, these are KQL's own operators short of a space.
  if (/^(and|or|not)$/.test(name) && !/,|\w\(/.test(inner)) return undefined;

  const span = { from, to: spaceStart(text, group.to) };
  const geo = /geo(BoundingBox|Polygon)(?=\()/.exec(text.slice(from, group.to));
  if (geo) return finding('legacy-syntax.geo', span, [], { name: geo[0] });
  try {
    const call = new KueryParser(text, from).operand();
    const kql = toKql(call);
    const fix = kql.operator ? grouped(kql.text, kql.operator, text, call) : kql.text;
    return finding('legacy-syntax', { from, to: call.to }, [fix], { name });
  } catch (error) {
    if (!(error instanceof KuerySyntaxError)) throw error;
    return name === 'not' ? undefined : finding('legacy-syntax', span, [], { name });
  }
}
