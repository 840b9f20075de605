/** A date as it was written, before a time zone places it. */
export interface WrittenDate {
  /** The time on the clock, in milliseconds since 1970, as if the clock stood in UTC. */
  clock: number;
  /** The milliseconds that the missing time parts add when the date is rounded up. */
  slack: number;
  /** The offset or zone name at its end, if it has one. */
  zone?: string;
  /** Whether it is a count since 1970, which is the same instant in every zone. */
  isEpoch?: boolean;
}

/** The milliseconds in a day, an hour, a minute and a second. */
export const DAY = 86_400_000,
  HOUR = 3_600_000,
  MINUTE = 60_000,
  SECOND = 1000;

/** The source of a regular expression for the offset or zone name at the end of a date. */
export const ZONE =
  'Z|(?:UTC?|GMT)?[+-](?:0\\d|1[0-8])(?::?[0-5]\\d){0,2}|UTC?|GMT|[A-Z][a-z]+/[\\w/+-]+';

const ISO_8601 = /* @__PURE__ */ new RegExp(
  `^(-?\\d{4}|[+-]\\d{5,6}(?=-))(?:-(\\d\\d)(?:-(\\d\\d))?)?(?:T(?:([01]\\d|2[0-3])(?::([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?)?(${ZONE})?)?)?$`,
);

/** Reads ISO 8601 from the year on, as the format `strict_date_optional_time` does. */
export function parseIso(text: string): WrittenDate | undefined {
  const [, year, month = '01', day = '01', hour, minute, second, fraction, zone] =
    ISO_8601.exec(text) ?? [];
  if (!year) return undefined;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return undefined;
  const milliseconds = Number((fraction ?? '').padEnd(3, '0').slice(0, 3));
  return {
    clock: date.setUTCHours(
      Number(hour ?? 0),
      Number(minute ?? 0),
      Number(second ?? 0),
      milliseconds,
    ),
    // A missing month or day is the first one, even when rounding up.
    slack: (fraction ? 1 : second ? SECOND : minute ? MINUTE : hour ? HOUR : DAY) - 1,
    zone,
  };
}

/** Reads a count of units since 1970, where a unit has so many milliseconds. */
export function parseEpoch(text: string, unit = 1): WrittenDate | undefined {
  const [, whole, fraction] = /^(-?\d{1,18})(?:\.(\d{0,9}))?$/.exec(text) ?? [];
  if (!whole || (unit === 1 && fraction && fraction.length > 6)) return undefined;
  // Moving the point in the text keeps 1.001 seconds from becoming 1000.9999 milliseconds.
  const clock = Math.floor(Number(`${text}e${Math.log10(unit)}`));
  return { clock, slack: fraction ? 0 : unit - 1, zone: 'Z', isEpoch: true };
}
