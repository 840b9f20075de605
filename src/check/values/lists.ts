import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { fitsType, parsedTypeOf } from './rejected.js';

/** Numbers in these fields name things, so nobody writes them with thousands separators. */
export const CODE_FIELD = /status|response|code|port$|(?:^|[._])p?id$/i;

const SEPARATOR = /\s*[,;|，、]\s*|(?<!\\)\s+/;
/** A slash may be that of a fraction, but not between codes of three digits. */
const NUMBER_SEPARATOR = new RegExp(`\\s+or\\s+|(?<=\\d{3})/(?=\\d{3})|${SEPARATOR.source}`, 'i');

/** Whether digits with commas or spaces are one number, as `1,000` is and `200,404` is not. */
export function isOneNumber(source: string, name: string, field: Field | undefined): boolean {
  if (/^-?\d+,\d+$/.test(source) && field?.esTypes?.some((type) => /float|double/.test(type))) {
    return true;
  }
  if (!/^-?\d{1,3}([, ]\d{3})+(\.\d+)?$/.test(source)) return false;
  if (/[, ]0|\./.test(source)) return true;
  return field?.type !== 'string' && !CODE_FIELD.test(name) && !/^\d{3}/.test(source);
}

/**
 * The values of an unquoted text that reads as a list, and whether it could be one value too.
 * Brackets around the text say that a list was meant.
 */
export function listIn(
  source: string,
  name: string,
  field: Field | undefined,
  isBracketed = false,
): { members: string[]; isSure: boolean } | undefined {
  const byLine = /\S\s*\n\s*\S/.test(source) && !/[,;|]/.test(source);
  const isNumber = field?.type === 'number';
  const separator = isNumber ? NUMBER_SEPARATOR : byLine ? /\s*\n\s*/ : SEPARATOR;
  const members = source.split(separator).filter(Boolean);
  if (members.length < 2 || isOneNumber(source, name, field)) return undefined;
  const all = (shape: RegExp): boolean => members.every((member) => shape.test(member));
  const hasPunctuation = /[,;|，、]/.test(source);

  let isSure: boolean;
  if (field && parsedTypeOf(field)) {
    const fits = (member: string): boolean =>
      fitsType(member, field, false) || (isNumber && /^\d+x+$/i.test(member));
    if (!members.every(fits)) return undefined;
    isSure = true;
  } else if (field && isText(field)) {
    // Plain words are or-ed anyway.
    if (!hasPunctuation || /\s/.test(source) || all(/^[\p{L}\p{N}_.]+$/u)) return undefined;
    isSure = true;
  } else if (all(/^-?[\d./]+$/) || (byLine && field)) isSure = true;
  else if (hasPunctuation) {
    if (!all(/^\/[\w./*-]+$|^[\p{L}\p{N}_.*-]+$/u) || /[\w.]\s+[\w.]/.test(source))
      return undefined;
    isSure = all(/^\p{Lu}[\p{Lu}\d_-]*$/u);
    if (!isSure && !field) return undefined;
  } else {
    if (!(field ?? isBracketed) || !all(/^[A-Z][A-Z\d_]+$/)) return undefined;
    // `US CN IN` is a list, while `NEW YORK` may be a name.
    isSure = all(/^..$/) || all(/^...$/) || all(/^(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL)$/);
  }
  return { members, isSure };
}
