import { finding, type ErrorFinding } from '../messages/finding.js';
import type { PatternPart } from '../query/ast.js';
import { NAME } from './names.js';
import { patternOf, type Comparator, type Spelling } from './spelling.js';
import { grouped, matchAt } from './text.js';
import { readList, readValues, spellExactly } from './value-list.js';

const WORDS = [
  'in(?=\\s*[([])',
  'i?like(?=\\s+["\'%])',
  'has(?=\\s+["\'])',
  'exists?(?=\\s*(?:$|[)}])|\\s+(?:and|or)\\s)',
  '(?:between|contains?|(?:starts|ends)[ _]?with|equals|eq|ne|[gl]te?)(?=\\s)',
].join('|');
const OPERATOR = new RegExp(
  [
    '\\s*(?::\\s*(?=<>))?([=!]~|===?|=[<>]?|!==?|<>)',
    `(?:\\s+|:\\s*(?=(?:not\\s+)?in\\s*[([]))((?:does\\s+)?not\\s+|!)?(${WORDS})`,
    '\\s+is\\s+(not\\s+)?(?:null\\b|(?=["\\p{L}\\d])())',
  ]
    .map((operator) => `${operator}\\s*`)
    .join('|'),
  'iuy',
);
const FIELD = new RegExp(`\\d{0,20}${NAME}`, 'uy');
const COMPARATORS: Partial<Record<string, Comparator>> = {
  '=>': '>=',
  '=<': '<=',
  gt: '>',
  gte: '>=',
  lt: '<',
  lte: '<=',
};

/** A SQL condition: the error, with the fix that rewrites it, and the field that it is about. */
export interface SqlCondition extends ErrorFinding {
  field: string;
}

/** The patterns that an operator and its value may stand for, the likeliest first. */
function patternsOf(operator: string, value: string, spelling: Spelling): PatternPart[][] {
  const star = { wildcard: '*' } as const;
  if (operator.startsWith('contain')) return [[star, value, star]];
  if (operator.startsWith('starts')) return [[value, star]];
  if (operator.startsWith('ends')) return [[star, value]];
  if (!operator.endsWith('like')) return [patternOf(value)];
  // SQL's `_` is any one character. KQL has no such wildcard, and its star comes closest.
  const one = { wildcard: spelling.word(['?']) === '?' ? '*' : '?' } as const;
  const parts = (wildcards: RegExp): PatternPart[] =>
    value
      .split(wildcards)
      .filter(Boolean)
      .map((piece) => {
        if (!wildcards.test(piece)) return piece;
        return piece[0] === '\\' ? piece.slice(1) : piece === '_' ? one : star;
      });
  return [parts(/(\\[%_]|[%_*])/), parts(/(\\[%_]|[%*])/)];
}

/** Recognises `a = 1`, `a != 1`, `a in (…)`, `a like '…'`, `a between … and …` and their like. */
export function sqlConditionAt(
  text: string,
  from: number,
  spelling: Spelling,
  name = matchAt(FIELD, text, from)?.[0],
): SqlCondition | undefined {
  const match = name && matchAt(OPERATOR, text, from + name.length);
  if (!match) return undefined;
  const [head, symbol, not, keyword, isNot, isValue] = match;
  const written = symbol ?? keyword ?? (isValue === undefined ? '' : 'is');
  const operator = written.toLowerCase();
  const field = spelling.field(name);
  const start = match.index + head.length;
  const negated = !!(not ?? isNot) || /^(!|<>|ne$)/.test(operator);

  function condition(
    key: ErrorFinding['key'],
    to: number,
    clauses: string[],
    negates = negated,
  ): SqlCondition {
    const fixes = [...new Set(clauses)].map((clause) =>
      negates ? grouped(`${spelling.not} ${clause}`, 'not', text, { from, to }) : clause,
    );
    const example = `${negates ? `${spelling.not} ` : ''}${clauses[0]}`;
    return {
      ...finding(key, { from, to }, fixes, { operator: written, example }),
      field: name ?? '',
    };
  }
  const nullTest = (to: number): SqlCondition =>
    condition('sql-syntax.null', to, [spelling.exists(field)], !negated);

  const end = match.index + head.trimEnd().length;
  if (!operator) return nullTest(end);
  if (operator.startsWith('exist')) {
    return condition('sql-syntax.exists', end, [spelling.exists(field)]);
  }
  if (operator === 'in' || text[start] === '(') {
    const [list, to = 0] = readList(text, start, spelling) ?? [];
    return list ? condition('sql-syntax.list', to, [`${field}:${list}`]) : undefined;
  }
  if (operator === 'between') {
    const [[lower = ''], middle] = readValues(text, start);
    const and = matchAt(/\s+and\s+/iy, text, middle);
    const [[upper], to] = and ? readValues(text, middle + and[0].length) : [[], 0];
    if (upper === undefined) return undefined;
    const ends = [spelling.compare(field, '>=', lower), spelling.compare(field, '<=', upper)];
    const chain = ends.join(` ${spelling.and} `);
    const clause = not ? `(${chain})` : grouped(chain, 'and', text, { from, to });
    return condition('sql-syntax.range', to, [clause]);
  }
  const [[value], to] = readValues(text, start);
  if (value === undefined) return undefined;
  // Whether this means a regular expression or "in any case" depends on where it comes from.
  if (operator.endsWith('~')) {
    return { ...condition('sql-syntax.pattern', to, [`${field}:*…*`]), edits: [] };
  }
  // After "is", a word in lower case is prose.
  if (operator === 'is' && /\p{Ll}/u.test(text.charAt(start))) return undefined;
  const comparator = COMPARATORS[operator];
  if (comparator) {
    return condition('sql-syntax.range', to, [spelling.compare(field, comparator, value)]);
  }
  if (symbol && /^null$/i.test(text.slice(start, to))) return nullTest(to);
  const clauses = patternsOf(operator, value, spelling).map((pattern) =>
    pattern.some((part) => typeof part !== 'string')
      ? `${field}:${spelling.word(pattern)}`
      : `${field}:${spellExactly(spelling, pattern.join(''))}`,
  );
  if (/like|contain|with/.test(operator)) return condition('sql-syntax.pattern', to, clauses);
  return condition(negated ? 'sql-syntax.not-equal' : 'sql-syntax', to, clauses);
}
