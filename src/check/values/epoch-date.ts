import type { Field } from '../../index-pattern/index-pattern.js';
import { writers } from '../../languages/writers.js';
import { finding } from '../../messages/finding.js';
import type { Literal, RangeNode, TermNode } from '../../query/ast.js';
import { spellValue } from '../../syntax/spelling.js';
import { parseDate, writeDate } from '../../values/date-format.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, Placed, QueryParts } from '../query-parts.js';
import { inFormat, withSeparators } from './guess-date.js';

const [EARLIEST, LATEST] = [Date.UTC(1980, 0), Date.UTC(2200, 0)];
const isPlausible = (clock: number): boolean => clock >= EARLIEST && clock < LATEST;

/** What a run of digits may stand for: a date without separators, or an epoch in another unit. */
function meanings(digits: string, { dateFormat }: Field): string[] {
  const written = inFormat(withSeparators(digits), dateFormat);
  const clock = [1000, 1, 1e-3, 1e-6].map((unit) => Math.floor(+digits * unit)).find(isPlausible);
  const epoch =
    clock &&
    ([clock, clock / 1000].map(String).find((one) => parseDate(one, dateFormat)?.clock === clock) ??
      writeDate(clock, dateFormat));
  return [written === digits ? undefined : written, epoch].flatMap((one) => one || []);
}

/** Finds digits that a date field takes for an epoch in 1970 or in the far future. */
export function* epochDates(parts: QueryParts): Iterable<CheckFinding> {
  const { spellBound } = writers[parts.query.language];

  function inspect(
    { node, fields: [field, second] }: Placed<TermNode | RangeNode>,
    value: Literal | undefined,
  ): CheckFinding | undefined {
    if (field?.type !== 'date' || second || !value || !/^\d{6,19}(\.\d+)?$/.test(value.text))
      return;
    const date = parseDate(value.text, field.dateFormat);
    if (!date?.isEpoch || isPlausible(date.clock)) return;
    const fixes = meanings(value.text, field).map((text) =>
      node.type === 'range' ? spellBound(text, node) : spellValue(parts.spelling, text),
    );
    const year = Math.floor(1970 + date.clock / (365.2425 * 86_400_000));
    return fixes.length ? finding('epoch-date', value, fixes, { year }) : undefined;
  }

  yield* findEach(parts.terms, (placed) => inspect(placed, placed.node.value));
  yield* findEach(parts.ranges, (placed) => inspect(placed, placed.node.lower?.value));
  yield* findEach(parts.ranges, (placed) => inspect(placed, placed.node.upper?.value));
}
