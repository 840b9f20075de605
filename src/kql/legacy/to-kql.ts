import { patternOf, spellValue, type Comparator } from '../../syntax/spelling.js';
import { kqlSpelling } from '../spelling.js';
import { KuerySyntaxError, type KueryNode, type KueryValue } from './kuery-parser.js';

/** KQL text, and the loosest operator at its top level. */
export interface Kql {
  text: string;
  operator?: string;
}

const COMPARATORS: [string, Comparator][] = [
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
];

function spell({ text, quoted }: KueryValue): string {
  if (text === '*' || (!quoted && text.includes('*'))) return kqlSpelling.word(patternOf(text));
  return quoted ? kqlSpelling.phrase(text) : spellValue(kqlSpelling, text);
}

/** Joins operands, in parentheses where their own operator binds more loosely. */
export function chain(operator: string, operands: Kql[]): Kql {
  const [only] = operands;
  if (only && operands.length === 1) return only;
  const texts = operands.map(({ text, operator: inner }) =>
    operator === 'and' && inner === 'or' ? `(${text})` : text,
  );
  return { text: texts.join(` ${operator} `), operator };
}

/** Writes Kuery 6.0 as KQL. Throws on geo functions, and on arguments that do not fit. */
export function toKql(node: KueryNode): Kql {
  if ('text' in node) return { text: spell(node) };
  const { name, args, named } = node;
  if (name === 'and' || name === 'or') return chain(name, args.map(toKql));

  const [first, second] = args;
  if (name === 'not' && first && !second) {
    const { text, operator } = toKql(first);
    return { text: operator ? `not (${text})` : `not ${text}`, operator: 'not' };
  }
  if (first && 'text' in first && args.length === (name === 'is' ? 2 : 1)) {
    const field = first.text.includes('*')
      ? kqlSpelling.word(patternOf(first.text))
      : kqlSpelling.field(first.text);
    if (name === 'exists') return { text: kqlSpelling.exists(field) };
    if (name === 'is' && second && 'text' in second) return { text: `${field}:${spell(second)}` };
    const ends = COMPARATORS.flatMap(([key, comparator]) => {
      const value = named.get(key);
      return value ? { text: kqlSpelling.compare(field, comparator, value.text) } : [];
    });
    if (name === 'range' && ends.length && ends.length === named.size) return chain('and', ends);
  }
  throw new KuerySyntaxError(node);
}
