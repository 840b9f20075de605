import { takesOnlyExists } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { Literal } from '../../query/ast.js';
import { isLoneStar } from '../../query/pattern.js';
import { parseDateMath } from '../../values/date-math.js';
import { isKnownDateFormat, parseDate } from '../../values/date-format.js';
import { parseIp, parseIpBlock } from '../../values/ip.js';
import { parseNumber } from '../../values/number.js';

/** The types whose values the engine parses. */
export type ParsedType = 'number' | 'boolean' | 'ip' | 'date';

/** How the engine parses the values of a field, if it does. Range types count as what they hold. */
export function parsedTypeOf({ type }: Field): ParsedType | undefined {
  return /^(number|boolean|ip|date)(_|$)/.exec(type)?.[1] as ParsedType | undefined;
}

/** Whether text is a value of a field's type. Only a match, not a comparison, takes a CIDR block. */
export function fitsType(text: string, field: Field, isBound: boolean): boolean {
  switch (parsedTypeOf(field)) {
    case 'number':
      return (
        parseNumber(text, field.esTypes?.length === 1 ? field.esTypes[0] : undefined) !== undefined
      );
    case 'boolean':
      return text === 'true' || text === 'false';
    case 'ip':
      return (isBound ? parseIp(text) : parseIpBlock(text)) !== undefined;
    case 'date':
      // A script is given a moment, which date math is not.
      if (field.scripted) return parseDate(text) !== undefined;
      if (parseDateMath(text, field.dateFormat)) return true;
      return !isKnownDateFormat(field.dateFormat) && !/^now/i.test(text);
    default:
      return !takesOnlyExists(field);
  }
}

/** Whether the engine refuses a value on a field. */
export function isRejected(value: Literal, field: Field, isBound: boolean): boolean {
  if (field.type === 'string' || (!isBound && isLoneStar(value))) return false;
  return value.pattern
    ? !!parsedTypeOf(field) || takesOnlyExists(field)
    : !fitsType(value.text, field, isBound);
}
