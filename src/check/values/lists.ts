import { isText } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { fitsType, parsedTypeOf } from './rejected.js';

/** Numbers in these fields name things, so nobody writes them with thousands separators. */
export const CODE_FIELD = /status|response|code|port$|(?:^|[._])p?id$/i;

const SEPARATOR = /\s*[,;|，、]\s*|(?<!\\)\s+/;

/** Whether digits with commas or spaces are one number, as `1,000` is and `200,404` is not. */
export function isOneNumber(source: string, name: string, field: Field | undefined): boolean {
  if (/^-?\d+,\d+$/.test(source) && field?.esTypes?.some((type) => /float|double/.test(type))) {
    return true;
  }
  if (!/^-?\d{1,3}([, ]\d{3})+(\.\d+)?$/.test(source)) return false;
  if (/[, ]0|\./.test(source)) return true;
  return field?.type !== 'string' && !CODE_FIELD.test(name) && !/^\d{3}/.test(source);
}

/** The values of an unquoted text that reads as a list, and whether it could be one value too. */
export function listIn(
  source: string,
  name: string,
  field: Field | undefined,
): { members: string[]; isSure: boolean } | undefined {
  const byLine = /\S\s*\n\s*\S/.test(source) && !/[,;|]/.test(source);
  const members = source.split(byLine ? /\s*\n\s*/ : SEPARATOR).filter(Boolean);
  if (members.length < 2 || isOneNumber(source, name, field)) return undefined;
  const all = (shape: RegExp): boolean => members.every((member) => shape.test(member));
  const hasPunctuation = /[,;|，、]/.test(source);

  let isSure: boolean;
  if (field && parsedTypeOf(field)) {
    if (!members.every((member) => fitsType(member, field, false))) return undefined;
    isSure = true;
  } else if (field && isText(field)) {
    // Plain words are or-ed anyway.
    if (!hasPunctuation || /\s/.test(source) || all(/^[\p{L}\p{N}_.]+$/u)) return undefined;
    isSure = true;
  } else if (all(/^-?[\d./]+$/) || (byLine && field)) isSure = true;
  else if (hasPunctuation) {
    if (!all(/^[\p{L}\p{N}_.*-]+$/u) || /[\w.]\s+[\w.]/.test(source)) return undefined;
    isSure = all(/^\p{Lu}[\p{Lu}\d_-]*$/u);
    if (!isSure && !field) return undefined;
  } else {
    if (!field || !all(/^[A-Z][A-Z\d_]+$/)) return undefined;
    // `US CN IN` is a list, while `NEW YORK` may be a name.
    isSure = all(/^..$/) || all(/^...$/) || all(/^(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL)$/);
  }
  return { members, isSure };
}
