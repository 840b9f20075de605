import { parseDateMath, type DateUnit } from './date-math.js';
import { DAY, HOUR, MINUTE, SECOND, type WrittenDate } from './date.js';
import { instantAt, parseTimeZone, UTC, type TimeZone } from './time-zone.js';

/** What places a date in time. */
export interface DateContext {
  /** What `now` stands for, in milliseconds since 1970. */
  now: number;
  /** The zone of dates that name none, and of rounding. Default UTC. */
  zone?: TimeZone;
  /** Takes the last millisecond of a rounded or incomplete date, as `<=` and `>` do. */
  roundUp?: boolean;
  /** The field's `dateFormat`. */
  format?: string;
}

const LENGTHS = { w: 7 * DAY, d: DAY, h: HOUR, H: HOUR, m: MINUTE, s: SECOND };
/** 1970 began on a Thursday, and weeks begin on Mondays. */
const FIRST_MONDAY = 4 * DAY;

function addToClock(clock: number, amount: number, unit: DateUnit): number {
  if (unit !== 'y' && unit !== 'M') return clock + amount * LENGTHS[unit];
  const date = new Date(clock);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + amount * (unit === 'y' ? 12 : 1));
  // A day that the month lacks has run over into the next. Day 0 is the last one before it.
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

function floorClock(clock: number, unit: DateUnit): number {
  if (unit === 'y' || unit === 'M') {
    const date = new Date(floorClock(clock, 'd'));
    return date.setUTCMonth(unit === 'y' ? 0 : date.getUTCMonth(), 1);
  }
  const length = LENGTHS[unit];
  return Math.floor((clock - FIRST_MONDAY) / length) * length + FIRST_MONDAY;
}

function moveClock(instant: number, zone: TimeZone, move: (clock: number) => number): number {
  const offset = zone(instant);
  return instantAt(move(instant + offset), zone, offset);
}

/** Days and longer units follow the calendar, so across a clock change a day is not 24 hours. */
function add(instant: number, amount: number, unit: DateUnit, zone: TimeZone): number {
  return moveClock(instant, 'yMwd'.includes(unit) ? zone : UTC, (clock) =>
    addToClock(clock, amount, unit),
  );
}

/** The instant of a written date. Gives nothing if the date names a zone that is unknown. */
export function instantOf(date: WrittenDate, zone = UTC, roundUp = false): number | undefined {
  const own = date.zone === undefined ? zone : parseTimeZone(date.zone);
  return own && instantAt(date.clock + (roundUp ? date.slack : 0), own);
}

/** Evaluates a date or date math as the engine does, to milliseconds since 1970, if it is valid. */
export function resolveDate(text: string, context: DateContext): number | undefined {
  const { now, zone = UTC, roundUp = false, format } = context;
  const math = parseDateMath(text, format);
  let instant = math && (math.anchor === 'now' ? now : instantOf(math.anchor, zone, roundUp));
  if (!math || instant === undefined) return undefined;
  for (const { unit, amount } of math.steps) {
    if (amount !== undefined) instant = add(instant, amount, unit, zone);
    else {
      instant = moveClock(instant, zone, (clock) => floorClock(clock, unit));
      if (roundUp) instant = add(instant, 1, unit, zone) - 1;
    }
  }
  return Number.isNaN(instant) ? undefined : instant;
}
