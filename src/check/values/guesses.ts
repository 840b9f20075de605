import type { Field } from '../../index-pattern/index-pattern.js';
import { parseDate, writeDate } from '../../values/date-format.js';
import { parsedTypeOf } from './rejected.js';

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

function guessDate(text: string): string {
  const unit = (word: string): string => UNITS.find(([names]) => names.test(word))?.[1] ?? word;
  const math = text
    .replace(/^(?:last\s+(\d.*)|(\d.*)\s+ago)$/i, 'now-$1$2')
    .replace(/^[-+]\s?\d+\s?[a-z]+(?:\/[a-z])?$/i, 'now$&')
    .replace(/^now(\(\))?/i, 'now');
  if (math.startsWith('now'))
    return `now${math
      .slice(3)
      .replace(/\s/g, '')
      .replace(/[a-z]+/gi, unit)}`;
  if (Object.hasOwn(DAYS, text.toLowerCase())) return DAYS[text.toLowerCase()] ?? text;
  // Only a date that starts with its year is beyond doubt.
  return withSeparators(text)
    .replace(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)/, (_, year: string, month: string, day: string) =>
      [year, month.padStart(2, '0'), day.padStart(2, '0')].join('-'),
    )
    .replace(/^(\d{4}-\d\d-\d\d) (?=\d)/, '$1T')
    .replace(/^(\d{4}-\d\d-\d\d)(?=[-+]\d+[a-z]|\/)/i, '$1||')
    .replace(/(?<=\|\|.*)[a-z]+/gi, unit);
}

function guessIp(text: string): string {
  const octets = /^((?:\d+\.){1,3})\*(?:\.\*)*$/.exec(text)?.[1]?.split('.').slice(0, -1);
  return octets ? `${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${octets.length * 8}` : text;
}

function guessNumber(text: string, { esTypes = [] }: Field): string[] {
  const digits = text.replace(/^[−–]/, '-');
  const hasThousands = /^-?[1-9]\d{0,2}([,_ ']\d{3})+(\.\d+)?$/.test(digits);
  const hasDecimalComma = /^-?(\d+|\d{1,3}([. ]\d{3})+),\d+$/.test(digits);
  const plain = hasThousands ? digits.replace(/[,_ ']/g, '') : digits;
  const decimal = digits.replace(/[. ]/g, '').replace(',', '.');
  if (!hasDecimalComma) return [plain];
  if (!hasThousands) return [decimal];
  // `1,500` is either. Only a field of fractions leaves that open, and `1,000` is none.
  const holdsFractions = esTypes.some((type) => /float|double/.test(type));
  if (!holdsFractions || digits.endsWith('000')) return [plain];
  return digits.endsWith('00') ? [plain, decimal] : [decimal, plain];
}

function guessBoolean(text: string): string {
  return /^(true|t|yes|y|on|1)$/i.test(text)
    ? 'true'
    : /^(false|f|no|n|off|0)$/i.test(text)
      ? 'false'
      : text;
}

const LONGEST_GUESS = 100;

/** What was probably meant by a value that a field does not take. It may be no better. */
export function guesses(typed: string, field: Field): string[] {
  if (typed.length > LONGEST_GUESS) return [];
  // This makes full-width digits and letters plain.
  const text = typed.normalize('NFKC');
  switch (parsedTypeOf(field)) {
    case 'date':
      return [inFormat(guessDate(text), field.dateFormat)];
    case 'ip':
      return [guessIp(text)];
    case 'number':
      return guessNumber(text, field);
    case 'boolean':
      return [guessBoolean(text)];
    default:
      return [];
  }
}
