import type { TimeRange } from '../query/filter.js';
import { resolveDate } from '../values/resolve-date.js';
import { parseTimeZone } from '../values/time-zone.js';

/** What places a time range in time. */
export interface TimeRangeOptions {
  /** What `now` stands for, in milliseconds since 1970. Default: the present. */
  now?: number;
  /** The zone of rounding, and of dates that name none. Default UTC. */
  timeZone?: string;
}

/**
 * The first and last millisecond of a time range, as the engine reads it.
 *
 * @throws {RangeError} for an end that is no date or date math, or an unknown time zone.
 */
export function resolveTimeRange(
  { from, to }: TimeRange,
  { now = Date.now(), timeZone = 'UTC' }: TimeRangeOptions = {},
): { from: number; to: number } {
  const zone = parseTimeZone(timeZone);
  if (!zone)
    throw new RangeError(`"${timeZone}" is not a time zone, such as Europe/Paris or +01:00.`);
  const resolve = (text: string, roundUp: boolean): number => {
    const instant = resolveDate(text, { now, zone, roundUp });
    if (instant !== undefined) return instant;
    throw new RangeError(`"${text}" is neither an ISO 8601 date nor date math, such as now-15m.`);
  };
  return { from: resolve(from, false), to: resolve(to, true) };
}
