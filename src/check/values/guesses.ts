import type { ParsedType } from './rejected.js';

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

function guessDate(text: string): string {
  const unit = (word: string): string => UNITS.find(([names]) => names.test(word))?.[1] ?? word;
  const math = text
    .replace(/^(?:last\s+(\d.*)|(\d.*)\s+ago)$/i, 'now-$1$2')
    .replace(/^now(\(\))?/i, 'now');
  if (math.startsWith('now'))
    return `now${math
      .slice(3)
      .replace(/\s/g, '')
      .replace(/[a-z]+/gi, unit)}`;
  if (Object.hasOwn(DAYS, text.toLowerCase())) return DAYS[text.toLowerCase()] ?? text;
  // Only a date that starts with its year is beyond doubt.
  return text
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

function guessNumber(text: string): string {
  const digits = text.replace(/^[−–]/, '-');
  return /^-?\d{1,3}([,_ ]\d{3})+(\.\d+)?$/.test(digits) ? digits.replace(/[,_ ]/g, '') : digits;
}

function guessBoolean(text: string): string {
  return /^(true|t|yes|y|on|1)$/i.test(text)
    ? 'true'
    : /^(false|f|no|n|off|0)$/i.test(text)
      ? 'false'
      : text;
}

const GUESSES = { date: guessDate, ip: guessIp, number: guessNumber, boolean: guessBoolean };
const LONGEST_GUESS = 100;

/** What was probably meant by a value that a type does not take. It may be no better. */
export function guess(text: string, type: ParsedType): string {
  return text.length > LONGEST_GUESS ? text : GUESSES[type](text);
}
