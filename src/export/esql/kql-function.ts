// `KQL()` alone reaches nested fields. Its KQL is not Kibana's: `and` does not bind tighter than
// `or`, `?` is a wildcard, and an escape turns a pattern into a plain value. It takes no options.

import { isText } from '../../index-pattern/field-kinds.js';
import type { PatternPart } from '../../query/ast.js';
import { isSimpleWord, joinPattern, unicodeEscape } from '../../syntax/spelling.js';
import { ANY_FIELD, type Ask, type Export, type FieldAsk, type NestedAsk } from '../ask.js';
import { instantLimit, isRelative, limitsOf, type Limit } from '../comparisons.js';
import { fixed, GAP, type Condition } from '../condition.js';
import { join, just, mapLeaves, someLeaf, type Logic } from '../logic.js';
import { hasLetters, quote } from '../strings.js';
import { needsZone } from './now.js';

/** Clauses of KQL. A missing one cannot be written. */
type Clauses = Logic<string | undefined>;

const KEYWORD_START = /(?<![^ ])(?=(and|or|not)(?![^ ]))./gi;
/** Any whitespace but one space between other characters. */
const LOOSE_SPACE = /^ | $| (?= )|[^\S ]/g;

/** The function takes a quote after any backslash for text, even after an escaped one. */
const quoted = (text: string): string =>
  text.endsWith('\\')
    ? `${quote(text.slice(0, -1)).slice(0, -1)}${unicodeEscape('\\')}"`
    : quote(text);

const simpleOrQuoted = (text: string): string => (isSimpleWord(text) ? text : quoted(text));

const unquoted = (text: string): string =>
  text
    .replace(/[\\():<>"*{}]/g, '\\$&')
    .replace(LOOSE_SPACE, unicodeEscape)
    .replace(KEYWORD_START, unicodeEscape);

function patternText(pattern: readonly PatternPart[], { span }: FieldAsk, job: Export): string {
  const text = joinPattern(pattern, (piece) => piece.replace(/[\\():<>"*{}]/g, '?'))
    .replace(LOOSE_SPACE, '?')
    .replace(KEYWORD_START, '?');
  if (text.includes('?')) job.note('inexact.pattern', span);
  return text;
}

/** Dates in a zone are written as instants, since the function reads them in UTC. */
function zonedLimits({ field, search, span }: FieldAsk, job: Export): Limit[] | undefined {
  const { timeZone } = search;
  const written = limitsOf(search);
  if (!timeZone || !field) return undefined;
  if (written.every(({ text }) => isRelative(text) && !needsZone(text, timeZone))) return undefined;
  const limits = written.flatMap((limit) =>
    isRelative(limit.text) ? [] : (instantLimit(limit, field, timeZone) ?? []),
  );
  const isSplit = limits.length > 1 && field.multiValued;
  if (limits.length < written.length || isSplit || field.dateFormat) {
    job.note('inexact.zone', span);
    return undefined;
  }
  // Without its milliseconds, an instant would be rounded up to the end of its second.
  return limits.map((limit) => ({ ...limit, text: limit.text.replace(/(:\d\d)Z/, '$1.000Z') }));
}

function fieldClauses(ask: FieldAsk, path: string, job: Export): Clauses {
  const { field, search, span } = ask;
  if (ask.name !== ANY_FIELD && ask.name.includes('*')) return just(undefined);
  const name = simpleOrQuoted(path ? ask.name.slice(path.length + 1) : ask.name);
  const on = (value: string): Clauses => just(ask.name === ANY_FIELD ? value : `${name}: ${value}`);
  if (search.kind === 'exists') return on('*');
  if (search.kind === 'regex' || search.kind === 'fuzzy') return just(undefined);

  const limits = search.kind === 'wildcard' ? undefined : zonedLimits(ask, job);
  if (limits || search.kind === 'range') {
    const sides = limits ?? limitsOf(search);
    if (ask.name === ANY_FIELD || (!limits && sides.length !== 1)) return just(undefined);
    return join(
      'and',
      sides.map(({ operator, text }) => just(`${name} ${operator} ${simpleOrQuoted(text)}`)),
    );
  }
  const pattern = search.kind === 'wildcard' ? search.pattern : [search.text];
  if (search.ignoreCase && hasLetters(pattern)) job.note('inexact.case', span);
  if (search.kind === 'wildcard') return on(patternText(pattern, ask, job));
  if (field?.esTypes?.length && !isText(field)) return on(simpleOrQuoted(search.text));
  if (search.kind === 'phrase') return search.slop ? just(undefined) : on(quoted(search.text));
  return search.needsAll ? just(undefined) : on(unquoted(search.text) || '""');
}

/** Every chain inside another is in parentheses, and so is every negation of more than a clause. */
function print(clauses: Clauses): string {
  const operand = (part: Clauses): string => ('parts' in part ? `(${print(part)})` : print(part));
  if (clauses.type === 'leaf') return clauses.leaf ?? '';
  if (clauses.type === 'not') return `not ${operand(clauses.part)}`;
  return clauses.parts.length ? clauses.parts.map(operand).join(` ${clauses.type} `) : '*: *';
}

const isWritten = (clauses: Clauses): boolean => !someLeaf(clauses, (text) => text === undefined);

function nestedClause({ path, inner }: NestedAsk, outer: string, job: Export): Clauses {
  const clauses = mapLeaves(inner, (ask: Ask): Clauses => {
    if (ask.type === 'gap') return just(undefined);
    return ask.type === 'field' ? fieldClauses(ask, path, job) : nestedClause(ask, path, job);
  });
  const name = simpleOrQuoted(outer ? path.slice(outer.length + 1) : path);
  return just(isWritten(clauses) ? `${name}: { ${print(clauses)} }` : undefined);
}

function call(clauses: Clauses): Condition | undefined {
  return isWritten(clauses) ? fixed(`KQL(${quote(print(clauses))})`) : undefined;
}

/** A search of one field through `KQL()`, if that can say it. */
export const kqlCondition = (ask: FieldAsk, job: Export): Condition | undefined =>
  call(fieldClauses(ask, '', job));

/** A search of nested objects. */
export function nestedCondition(ask: NestedAsk, job: Export): Condition {
  const condition = call(nestedClause(ask, '', job));
  if (!condition) job.note('not-exported.nested', ask.span);
  return condition ?? GAP;
}
