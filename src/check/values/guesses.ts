import type { Field } from '../../index-pattern/index-pattern.js';
import { guessDate } from './guess-date.js';
import { parsedTypeOf } from './rejected.js';

function guessIp(text: string): string {
  const octets = /^((?:\d+\.){1,3})\*(?:\.\*)*$/.exec(text)?.[1]?.split('.').slice(0, -1);
  return octets ? `${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${octets.length * 8}` : text;
}

function guessNumber(text: string, { esTypes = [] }: Field): string[] {
  const digits = text.replace(/^(-?),/, (_, sign: string) => `${sign}0,`);
  if (/^-?[1-9]\d{0,2}(\.\d{3}){2,}$/.test(digits)) return [digits.replaceAll('.', '')];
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
  // This makes full-width digits and dashes plain, and drops what ended a sentence.
  const text = typed
    .normalize('NFKC')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[,;`。]$/, '');
  switch (parsedTypeOf(field)) {
    case 'date':
      return [guessDate(text, field.dateFormat)];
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
