import { finding } from '../../messages/finding.js';
import { sourceOf } from '../../syntax/text.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';

const NEVER_NEGATIVE = /(?<!exit.?)status|response|(?:^|[._])port$/i;

/** Finds `field:(-5)`, where the minus sign is Lucene's NOT. */
export function* negativeNumbers({ text, lists }: QueryParts): Iterable<CheckFinding> {
  for (const { node, clause, fields } of lists) {
    if (!clause) continue;
    // Beside a range or a pattern there is something to exclude from.
    const excludes = node.clauses.some(
      ({ conjunction, child }) =>
        conjunction?.kind === 'and' || child.type !== 'term' || child.value.pattern,
    );
    const hasSigns =
      fields.every(({ type }) => type === 'number') && !NEVER_NEGATIVE.test(clause.field.text);
    const members = node.clauses.map(({ conjunction, modifier, child }) => {
      const span = { from: (modifier ?? child).from, to: child.to };
      const source = sourceOf(text, span).replace(/,$/, '');
      const isMeant = conjunction?.kind === 'or' || (hasSigns && !excludes);
      return { span, source, isNegative: isMeant && /^-\.?\d[\d.e]*$/.test(source) };
    });
    const first = members.find(({ isNegative }) => isNegative);
    if (!first) continue;
    const digits = first.source.slice(1);
    const values = members.map(({ source, isNegative }) => (isNegative ? `"${source}"` : source));
    const areNumbers = values.every((value) => /^"?-?[\d.e]+"?$/.test(value));
    const fix =
      areNumbers && !excludes
        ? { from: node.from, to: node.to, insert: values.join(' OR ') }
        : `"${first.source}"`;
    const exclusion = members.length === 1 ? `NOT ${digits}` : undefined;
    const span = areNumbers ? node : first.span;
    yield finding('negative-number', span, [fix, exclusion], { digits });
  }
}
