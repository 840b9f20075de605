import { isLongInteger } from '../../../src/storage/json-values.js';
import { parseDate } from '../../../src/values/date-format.js';
import { DAY } from '../../../src/values/date.js';

/** Gives what a text stands for, if it is written in one certain way. */
export type Reading = (text: string) => number | string | boolean | undefined;

/** A number that loses nothing as one: not `007` or `1.10`. A long id stays text, with every digit. */
export const exactNumber: Reading = (text) => {
  if (isLongInteger(text)) return text;
  return /\d/.test(text) && String(Number(text)) === text ? Number(text) : undefined;
};

/** Drops a currency sign, and undoes full-width digits and the `(5)` or `5-` of accounts. */
function plainSigns(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/(?<=^[-(]?)\p{Sc} ?| ?\p{Sc}$/u, '')
    .replace(/^\((.+)\)$|^(.+)-$|^−(.+)/, '-$1$2$3');
}

function numberWith(decimal: string, groups: string): Reading {
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${groups}'’ ]\\d{3})+`;
  const form = new RegExp(`^(-?)(${whole})(?:[${decimal}](\\d+))?([eE][+-]\\d+)?$`);
  return (text) => {
    const [, minus, digits, fraction, exponent = ''] = form.exec(plainSigns(text)) ?? [];
    if (!digits) return undefined;
    const plain = `${minus ? '-' : ''}${digits.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}${exponent}`;
    return isLongInteger(plain) ? plain : Number(plain);
  };
}

/** A number such as `1,234.50`. */
export const pointNumber = numberWith('.', ',');

/** A number such as `1.234,50`. */
export const commaNumber = numberWith(',', '.');

/** `true` or `false`, which spreadsheets write in capitals. */
export const truth: Reading = (text) =>
  /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-][\d:]+)?$/;

function dateIn(...days: string[]): Reading {
  const times = ["[[','] ['@ ']H:mm[:ss[.SSS]]]", "[','] h:mm[:ss] a"];
  const format = days.flatMap((day) => times.map((time) => day + time)).join('||');
  return (text) => {
    const date = parseDate(text, format);
    const iso = date && new Date(date.clock).toISOString();
    return iso?.slice(0, date?.slack === DAY - 1 ? 'yyyy-MM-dd'.length : -'Z'.length);
  };
}

const unambiguousDate = dateIn(
  ...['yyyy-M-d', 'yyyy/M/d', 'd.M.yyyy'],
  ...['MMM d, yyyy', 'MMMM d, yyyy', 'd MMM yyyy', 'd MMMM yyyy', 'd-MMM-yyyy', 'd-MMM-yy'],
);

/** A date that can mean only one day, such as Kibana's `Mar 5, 2024 @ 10:00:00.000`, in ISO 8601. */
export const date: Reading = (text) =>
  DATE_AND_TIME.test(text)
    ? text.replace(DATE_AND_TIME, '$1T$2$3').replace('UTC', 'Z')
    : unambiguousDate(text);

/** A date such as `3/25/2024`. */
export const monthFirstDate = dateIn('M/d/yyyy', 'M/d/yy', 'M-d-yyyy');

/** A date such as `25/3/2024`. */
export const dayFirstDate = dateIn('d/M/yyyy', 'd/M/yy', 'd-M-yyyy');
