import { DAY, HOUR, MINUTE, SECOND } from './date.js';

/** Gives the milliseconds by which a zone's clocks are ahead of UTC at an instant. */
export type TimeZone = (instant: number) => number;

/** The zone of dates that name none, unless the options give another. */
export const UTC: TimeZone = () => 0;

const OFFSET = /^(?:Z|(?:UTC?|GMT)?(?:([+-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?)?)$/;

function parseOffset(text: string): number | undefined {
  const [whole, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  if (!whole || size > 18 * HOUR) return undefined;
  return sign === '-' ? -size : size;
}

function namedZone(timeZone: string): TimeZone {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const date = new Date(instant);
    if (Number.isNaN(date.getTime())) return 0;
    return parseOffset(/GMT.*/.exec(format.format(date))?.[0] ?? '') ?? 0;
  };
}

/** Making a formatter is slow, and one query can hold thousands of dates. */
const namedZones = /* @__PURE__ */ new Map<string, TimeZone>();

/** The name that an engine knows a zone by. `Browser`, Kibana's default, is the runtime's own. */
export function zoneName(timeZone: string): string {
  return timeZone === 'Browser' ? new Intl.DateTimeFormat().resolvedOptions().timeZone : timeZone;
}

/** Reads an offset such as `+01:00`, a name such as `Europe/Paris`, or `Browser`. */
export function parseTimeZone(given: string): TimeZone | undefined {
  const text = zoneName(given);
  const offset = parseOffset(text);
  if (offset !== undefined) return () => offset;
  const key = text.toLowerCase();
  try {
    if (!namedZones.has(key)) namedZones.set(key, namedZone(text));
  } catch {
    // `Intl` has no other way to say that it does not know a zone.
  }
  return namedZones.get(key);
}

/**
 * The instant at which a zone's clocks show a time. A time that they skip moves on by the length
 * of the gap. One that they show twice has the `preferred` offset, or else is the earlier.
 */
export function instantAt(clock: number, zone: TimeZone, preferred?: number): number {
  const before = zone(clock - DAY);
  const fits = (offset?: number): boolean =>
    offset !== undefined && zone(clock - offset) === offset;
  return clock - ([preferred, before, zone(clock + DAY)].find(fits) ?? before);
}
