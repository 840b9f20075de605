import { isKeyword } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { finding } from '../../messages/finding.js';
import type { Bound, QueryNode } from '../../query/ast.js';
import { ungrouped } from '../../query/build.js';
import type { Span } from '../../query/query.js';
import { sourceOf } from '../../syntax/text.js';
import { parseIp } from '../../values/ip.js';
import { parseNumber, type Ordinal } from '../../values/number.js';
import { resolveDate } from '../../values/resolve-date.js';
import { parseTimeZone } from '../../values/time-zone.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { hasOwnOrder } from './held-as-text.js';

interface End {
  bound: Bound;
  place: Ordinal | string;
}

/** Finds ranges, and pairs of and-ed comparisons, that no value can be in. */
export function* emptyRanges({
  text,
  options,
  ranges,
  chains,
  lists,
  resolve,
}: QueryParts): Iterable<CheckFinding> {
  const now = Date.now();
  const zone = options.timeZone ? parseTimeZone(options.timeZone) : undefined;

  /** Where a bound stands in the order of its field. Without a field, its looks decide. */
  function endOf(
    bound: Bound | undefined,
    field: Field | undefined,
    isUpper: boolean,
  ): End | undefined {
    if (!bound || bound.value.values) return undefined;
    const { text } = bound.value;
    const type = field?.type ?? (/^(now|\d{4}-)/.test(text) ? 'date' : 'number');
    let place: End['place'] | undefined;
    // As a number, nobody would write the version 8.10.
    if (!field && /^\d+\.\d+0$/.test(text)) return undefined;
    if (type === 'number') place = parseNumber(text);
    else if (type === 'ip') place = parseIp(text);
    else if (type === 'date')
      place = resolveDate(text, {
        now,
        zone,
        roundUp: bound.inclusive === isUpper,
        format: field?.dateFormat,
      });
    else if (isKeyword(field) && !field?.customAnalysis && !hasOwnOrder(text)) place = text;
    return place === undefined ? undefined : { bound, place };
  }

  function clash(
    lower: End | undefined,
    upper: End | undefined,
    span: Span,
  ): CheckFinding | undefined {
    if (!lower || !upper || lower.place < upper.place) return undefined;
    const isPoint = lower.place === upper.place;
    if (isPoint && lower.bound.inclusive && upper.bound.inclusive) return undefined;
    const [first, second] = [lower.bound.value, upper.bound.value].sort((a, b) => a.from - b.from);
    if (!first || !second || isPoint) return finding('empty-range', span);
    const insert =
      sourceOf(text, second) + text.slice(first.to, second.from) + sourceOf(text, first);
    return finding('empty-range', span, [{ from: first.from, to: second.to, insert }]);
  }

  yield* findEach(ranges, ({ node, fields }) =>
    clash(endOf(node.lower, fields[0], false), endOf(node.upper, fields[0], true), node),
  );

  for (const { node, nestedPath, clause, fields: outerFields } of [...chains, ...lists]) {
    if (node.type === 'or') continue;
    const required: readonly QueryNode[] =
      node.type === 'and'
        ? node.children
        : node.clauses
            .filter(
              ({ conjunction, modifier }, index) =>
                !modifier && (conjunction ?? node.clauses[index + 1]?.conjunction)?.kind === 'and',
            )
            .map(({ child }) => child);
    const seen = new Map<string, { lower?: End; upper?: End }>();
    for (const member of required.map(ungrouped)) {
      const range = member.type === 'field' ? member.child : member;
      const name = member.type === 'field' ? member.field : clause?.field;
      if (range.type !== 'range' || !name || name.pattern) continue;
      const [field] = member.type === 'field' ? resolve(name, nestedPath) : outerFields;
      // Each comparison may be met by another of the values.
      if (field?.multiValued) continue;
      const earlier = seen.get(name.text) ?? {};
      const lower = endOf(range.lower, field, false);
      const upper = endOf(range.upper, field, true);
      const warning = clash(lower, earlier.upper, member) ?? clash(earlier.lower, upper, member);
      if (warning) yield warning;
      seen.set(name.text, { lower: lower ?? earlier.lower, upper: upper ?? earlier.upper });
    }
  }
}
