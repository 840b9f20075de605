import { parseDateMath, type DateStep, type DateUnit } from '../../values/date-math.js';
import { HOUR, MINUTE, SECOND } from '../../values/date.js';
import { parseTimeZone } from '../../values/time-zone.js';
import { pastTheEnd, roundsUp, type Limit } from '../comparisons.js';

const UNITS: Record<DateUnit, string> = {
  y: 'year',
  M: 'month',
  w: 'week',
  d: 'day',
  h: 'hour',
  H: 'hour',
  m: 'minute',
  s: 'second',
};
const LAST_MILLISECOND = ' - 1 millisecond';
const FIXED_ZONE = /^(Z|(UTC?|GMT)?([+-][\d:]+)?|Etc\/.*)$/;

function plus(amount: number, unit: string): string {
  const size = Math.abs(amount);
  return size ? ` ${amount < 0 ? '-' : '+'} ${size} ${unit}${size === 1 ? '' : 's'}` : '';
}

function plusOffset(offset: number): string {
  if (offset % HOUR === 0) return plus(offset / HOUR, 'hour');
  return offset % MINUTE ? plus(offset / SECOND, 'second') : plus(offset / MINUTE, 'minute');
}

/** Whether a step gives another instant in a zone than in UTC. Without an offset, the zone changes its clocks. */
function dependsOnZone({ unit, amount }: DateStep, offset: number | undefined): boolean {
  if (offset === 0) return false;
  if (amount !== undefined) return (offset === undefined ? 'yMwd' : 'yM').includes(unit);
  if (unit === 'h' || unit === 'H') return offset === undefined || offset % HOUR !== 0;
  return unit !== 'm' && unit !== 's';
}

const offsetOf = (timeZone: string): number | undefined =>
  FIXED_ZONE.test(timeZone) ? parseTimeZone(timeZone)?.(0) : undefined;

/** Whether date math from `now` gives another instant in a zone than in UTC. */
export function needsZone(text: string, timeZone = 'UTC'): boolean {
  return !!parseDateMath(text)?.steps.some((step) => dependsOnZone(step, offsetOf(timeZone)));
}

/**
 * One side of a range from `now`, as arithmetic on `NOW()`. ES|QL counts in UTC, so there is none
 * for the days and months of a zone that may change its clocks.
 */
export function nowLimit(limit: Limit, timeZone = 'UTC', hasNanos = false): Limit | undefined {
  const { operator } = limit;
  const offset = needsZone(limit.text, timeZone) ? offsetOf(timeZone) : 0;
  if (offset === undefined) return undefined;
  let text = `NOW()${plusOffset(offset)}`;
  for (const { unit, amount } of parseDateMath(limit.text)?.steps ?? []) {
    if (amount !== undefined) text += plus(amount, UNITS[unit]);
    else {
      text = `DATE_TRUNC(1 ${UNITS[unit]}, ${text})`;
      if (roundsUp(operator)) text += plus(1, UNITS[unit]) + LAST_MILLISECOND;
    }
  }
  const isStretch = text.endsWith(LAST_MILLISECOND) && !hasNanos;
  return {
    operator: isStretch ? pastTheEnd(operator) : operator,
    text: (isStretch ? text.slice(0, -LAST_MILLISECOND.length) : text) + plusOffset(-offset),
  };
}
