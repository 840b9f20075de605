import { parseDate, writeDate } from '../../values/date-format.js';

const UNITS: [RegExp, string][] = [
  [/^(years?|yrs?|y)$/i, 'y'],
  [/^(months?|mons?|mo)$/i, 'M'],
  [/^(weeks?|wks?|w)$/i, 'w'],
  [/^(days?|d)$/i, 'd'],
  [/^(hours?|hrs?)$/i, 'h'],
  [/^(minutes?|mins?)$/i, 'm'],
  [/^(seconds?|secs?|s)$/i, 's'],
];

const DAYS: Partial<Record<string, string>> = {
  today: 'now/d',
  yesterday: 'now-1d/d',
  tomorrow: 'now+1d/d',
};

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Writes `20240305` or `20240305T120000` in ISO 8601. Other text stays as it is. */
export function withSeparators(text: string): string {
  const [, year, month, day, time] =
    /^((?:19|20)\d\d)(\d\d)(?:(\d\d)[T ]?((?:\d\d){1,3})?)?$/.exec(text) ?? [];
  const date = [year, month, day].filter(Boolean).join('-');
  const iso = time ? `${date}T${time.replace(/\d\d(?=\d)/g, '$&:')}` : date;
  return year && parseDate(iso) ? iso : text;
}

/** Writes an ISO 8601 date in the format of a field, if that is another. */
export function inFormat(iso: string, format: string | undefined): string {
  const date = parseDate(iso, format) ? undefined : parseDate(iso);
  return (date && !date.zone?.match(/[^Z]/) && writeDate(date.clock, format)) || iso;
}

/** Puts the year first, where the month is named or only one order makes a date. */
function yearFirst(text: string): string {
  const monthOf = (name: string): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
  return text
    .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3')
    .replace(/^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/i, '$2 $1 $3')
    .replace(/^(\d\d?)[ /-]([a-z]{3,9})[ /-](\d{4})/i, (all, day, name: string, year) =>
      monthOf(name) ? `${year}-${monthOf(name)}-${day}` : all,
    )
    .replace(/^(\d\d?)([-/.])(\d\d?)\2(\d{4})/, (all, first, sign, second, year) => {
      // Nobody who writes dots puts the month first.
      if (sign === '.' || +first > 12 || +first === +second) return `${year}-${second}-${first}`;
      return +second > 12 ? `${year}-${first}-${second}` : all;
    });
}

function inIso(text: string): string {
  const unit = (word: string): string => UNITS.find(([names]) => names.test(word))?.[1] ?? word;
  const math = text
    .replace(/^(?:last\s+(\d.*)|(\d.*)\s+ago)$/i, 'now-$1$2')
    .replace(/^[-+]\s?\d+\s?[a-z]+(?:\/[a-z])?$/i, 'now$&')
    .replace(/^now(\(\))?/i, 'now');
  if (math.startsWith('now')) {
    const steps = math.slice(3).replace(/\s/g, '');
    return `now${steps.replace(/[a-z]+/gi, unit)}`;
  }
  if (Object.hasOwn(DAYS, text.toLowerCase())) return DAYS[text.toLowerCase()] ?? text;
  if (/^\d{10}(\d{3})?$/.test(text)) return new Date(+text.padEnd(13, '0')).toJSON();
  return yearFirst(text)
    .replace(/^\d{6}[\dT ]*(?=Z?$)/, withSeparators)
    .replace(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)/, (_, year: string, month: string, day: string) =>
      [year, month.padStart(2, '0'), day.padStart(2, '0')].join('-'),
    )
    .replace(
      /^(\d{4}-\d\d-\d\d)(?:,? @? ?|:)(\d\d?)(?=:|$)/,
      (_, day, hour: string) => `${day}T${hour.padStart(2, '0')}`,
    )
    .replace(/(?<=:\d\d(?:\.\d+)?) (?:UTC|GMT|Z)$/, 'Z')
    .replace(/(?<=:\d\d(?:\.\d+)?) ([+-]\d\d):?(\d\d)$/, '$1:$2')
    .replace(/^(\d{4}-\d\d-\d\d)[T ]?\*$/, '$1||/d')
    .replace(/^(\d{4}-\d\d)-?\*$/, '$1-01||/M')
    .replace(/^(\d{4})-\*$/, '$1-01-01||/y')
    .replace(/^(\d{4}-\d\d-\d\d)(?=[-+]\d+[a-z]|\/)/i, '$1||')
    .replace(/(?<=\|\|.*)[a-z]+/gi, unit);
}

/** What was probably meant by a date that a format does not take. It may be no better. */
export function guessDate(text: string, format: string | undefined): string {
  const [date = '', ...math] = inIso(text).split('||');
  return [inFormat(date, format), ...math].join('||');
}
