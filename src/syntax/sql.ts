import { finding, type ErrorFinding } from '../messages/finding.js';
import { patternOf, spellValue, type Comparator, type Spelling } from './spelling.js';
import { grouped, matchAt } from './text.js';
import { readList, readValues } from './value-list.js';

const OPERATOR =
  /([\w@][\w.@-]*)(?:\s*(===?|=[<>]?|!==?|<>)|\s+(not\s+)?(in(?=\s*[([])|i?like(?=\s+["'])|between(?=\s))|\s+is\s+(not\s+)?null\b)\s*/iy;

/** A SQL condition: the error, with the fix that rewrites it, and the field that it is about. */
export interface SqlCondition extends ErrorFinding {
  field: string;
}

/** Recognises `a = 1`, `a != 1`, `a in (…)`, `a like '…'`, `a between … and …` and `a is null`. */
export function sqlConditionAt(
  text: string,
  from: number,
  spelling: Spelling,
): SqlCondition | undefined {
  const match = matchAt(OPERATOR, text, from);
  if (!match) return undefined;
  const [head, name = '', symbol, not, keyword, isNot] = match;
  const operator = symbol ?? keyword?.toLowerCase();
  const field = spelling.field(name);
  const start = from + head.length;
  const condition = (to: number, clause: string, negates: unknown): SqlCondition => ({
    ...finding('sql-syntax', { from, to }, [
      negates ? grouped(`${spelling.not} ${clause}`, 'not', text, { from, to }) : clause,
    ]),
    field: name,
  });
  const negated = not ?? /^[!<]/.test(operator ?? '');

  if (!operator) return condition(from + head.trimEnd().length, spelling.exists(field), !isNot);
  if (operator === 'in' || text[start] === '(') {
    const [list, to = 0] = readList(text, start, spelling) ?? [];
    return list ? condition(to, `${field}:${list}`, negated) : undefined;
  }
  if (operator === 'between') {
    const [[lower = ''], middle] = readValues(text, start);
    const and = matchAt(/\s+and\s+/iy, text, middle);
    const [[upper], to] = and ? readValues(text, middle + and[0].length) : [[], 0];
    if (upper === undefined) return undefined;
    const ends = [spelling.compare(field, '>=', lower), spelling.compare(field, '<=', upper)];
    const chain = ends.join(` ${spelling.and} `);
    return condition(to, not ? `(${chain})` : grouped(chain, 'and', text, { from, to }), not);
  }
  const [[value], to] = readValues(text, start);
  if (value === undefined) return undefined;
  if (/^=[<>]/.test(operator)) {
    return condition(to, spelling.compare(field, `${operator[1]}=` as Comparator, value), false);
  }
  const pattern = patternOf(value, keyword ? '%' : '*');
  const isPattern = pattern.some((part) => typeof part !== 'string');
  const clause = `${field}:${isPattern ? spelling.word(pattern) : spellValue(spelling, value)}`;
  return condition(to, clause, negated);
}
