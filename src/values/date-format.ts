import { compileDatePattern, type DatePattern } from './date-pattern.js';
import { parseEpoch, parseIso, SECOND, type WrittenDate } from './date.js';

/** The format of a date field whose mapping names none. */
export const DEFAULT_DATE_FORMAT = 'strict_date_optional_time||epoch_millis';

const REMEMBERED_FORMATS = 500;

/** The engines' built-in formats, in their `strict_` form. Those that count weeks are not read. */
const BUILT_IN = /* @__PURE__ */ new Map([
  ['basic_date', 'yyyyMMdd'],
  ['basic_date_time', "yyyyMMdd'T'HHmmss.SX"],
  ['basic_date_time_no_millis', "yyyyMMdd'T'HHmmssX"],
  ['basic_ordinal_date', 'yyyyDDD'],
  ['date', 'yyyy-MM-dd'],
  ['date_hour', "yyyy-MM-dd'T'HH"],
  ['date_hour_minute', "yyyy-MM-dd'T'HH:mm"],
  ['date_hour_minute_second', "yyyy-MM-dd'T'HH:mm:ss"],
  ['date_hour_minute_second_fraction', "yyyy-MM-dd'T'HH:mm:ss.S"],
  ['date_hour_minute_second_millis', "yyyy-MM-dd'T'HH:mm:ss.S"],
  ['date_optional_time', "yyyy[-MM[-dd]]['T'HH[:mm[:ss[.S]]][X]]"],
  ['date_time', "yyyy-MM-dd'T'HH:mm:ss[.S]X"],
  ['date_time_no_millis', "yyyy-MM-dd'T'HH:mm:ssX"],
  ['hour_minute', 'HH:mm'],
  ['hour_minute_second', 'HH:mm:ss'],
  ['ordinal_date', 'yyyy-DDD'],
  ['year', 'yyyy'],
  ['year_month', 'yyyy-MM'],
  ['year_month_day', 'yyyy[-MM[-dd]]'],
]);

const ISO: DatePattern = { read: parseIso, write: (clock) => new Date(clock).toISOString() };

function epochIn(unit: number): DatePattern {
  return { read: (text) => parseEpoch(text, unit), write: (clock) => String(clock / unit) };
}

function patternNamed(name: string): DatePattern | undefined {
  if (/^(strict_date_optional_time(_nanos)?|iso8601)$/.test(name)) return ISO;
  if (name === 'epoch_millis') return epochIn(1);
  if (name === 'epoch_second') return epochIn(SECOND);
  const builtIn = BUILT_IN.get(name.replace(/^strict_/, ''));
  // A leading 8 asked Elasticsearch 6 for Java's patterns, and is still passed over.
  if (!builtIn) return compileDatePattern(name.replace(/^8/, ''));
  const strict = compileDatePattern(builtIn, true);
  if (/^(strict|basic)_/.test(name)) return strict;
  // The other forms do without leading zeros, and take a date or a time that stops early.
  const short = builtIn
    .replace(/([a-z])\1+/gi, '$1')
    .replace(/^y-M-d/, 'y[-M[-d]]')
    .replace(/:sX$/, '[:s][X]');
  const lenient = compileDatePattern(short, true);
  return strict && lenient && { read: lenient.read, write: strict.write };
}

const patternsByFormat = /* @__PURE__ */ new Map<string, (DatePattern | undefined)[]>();

/** The alternatives of a format, with a gap for each that is not read here. */
function patternsOf(format: string): (DatePattern | undefined)[] {
  let patterns = patternsByFormat.get(format);
  if (!patterns) {
    if (patternsByFormat.size >= REMEMBERED_FORMATS) patternsByFormat.clear();
    patternsByFormat.set(format, (patterns = format.split('||').map(patternNamed)));
  }
  return patterns;
}

/** Whether all of a format is read here. If not, a date that `parseDate` refuses may be valid. */
export function isKnownDateFormat(format = DEFAULT_DATE_FORMAT): boolean {
  return patternsOf(format).every(Boolean);
}

/**
 * Reads a date in the `format` of a mapping. The default is ISO 8601 from the year on, or else
 * milliseconds since 1970. So `2024` is a year, and `20240` is a moment in 1970.
 */
export function parseDate(text: string, format = DEFAULT_DATE_FORMAT): WrittenDate | undefined {
  for (const pattern of patternsOf(format)) {
    const date = pattern?.read(text);
    if (date) return date;
  }
  return undefined;
}

/** Writes a time in UTC so that the format reads it back as just that time, if it can hold it. */
export function writeDate(clock: number, format = DEFAULT_DATE_FORMAT): string | undefined {
  if (Number.isNaN(new Date(clock).getTime())) return undefined;
  return patternsOf(format)
    .map((pattern) => pattern?.write(clock))
    .find((text) => text !== undefined && parseDate(text, format)?.clock === clock);
}
