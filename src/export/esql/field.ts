// The plain ES|QL for a search of one field. Each function gives nothing where there is none.

import { isMetadata, mayBeUnlisted } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { analyze, lowerCase } from '../../match/text/analyzer.js';
import type { PatternPart } from '../../query/ast.js';
import type { Export, FieldAsk, Search } from '../ask.js';
import { columnTypeOf, mappingTypesOf, type ColumnType } from '../columns.js';
import {
  booleansIn,
  comparedNumber,
  instantLimit,
  isRelative,
  limitsOf,
  numberOf,
  type Limit,
} from '../comparisons.js';
import { comparison, GAP, type Condition } from '../condition.js';
import { listedFields } from '../read/fields.js';
import { join, NEVER } from '../logic.js';
import { hasLetters, hasOtherLetters, quote, regexOf } from '../strings.js';
import { kqlCondition } from './kql-function.js';
import { nowLimit } from './now.js';
import { cidrMatch, columnName, equals, exists, like, match, rlike } from './predicates.js';
import { qstr } from './qstr.js';

type Writer = (search: Search, column: string, field: Field) => Condition | undefined;

/** The text of a search for one value. */
const valueOf = (search: Search): string | undefined =>
  search.kind === 'words' || search.kind === 'phrase' ? search.text : undefined;

/** Of several values, the largest or the smallest decides one side. Two sides must be met by the same one. */
function within(limits: readonly Limit[], column: string, field: Field): Condition | undefined {
  if (!limits.length) return exists(column);
  if (field.multiValued && limits.length > 1) return undefined;
  const comparisons = limits.map(({ operator, text }) => {
    const extreme = `${operator.startsWith('>') ? 'MV_MAX' : 'MV_MIN'}(${column})`;
    return comparison(column, operator, text, field.multiValued ? extreme : column);
  });
  return join('and', comparisons);
}

const quotedLimits = (search: Search): Limit[] =>
  limitsOf(search).map((limit) => ({ ...limit, text: quote(limit.text) }));

/** `==` is null for a field with several values. */
const isValue = (column: string, value: string, field: Field): Condition =>
  field.multiValued ? match(column, value) : equals(column, value);

function inAnyCase(pattern: readonly PatternPart[], column: string): Condition {
  const lower = pattern.map((part) => (typeof part === 'string' ? part.toLowerCase() : part));
  // `TO_LOWER` makes "i" and a dot of "İ", and a wildcard would take the dot.
  const hasOpenI = lower
    .slice(0, -1)
    .some((part) => typeof part === 'string' && part.endsWith('i'));
  if (hasOpenI || hasOtherLetters(pattern)) return rlike(column, regexOf(pattern, true));
  const [only, second] = lower;
  const left = `TO_LOWER(${column})`;
  return typeof only === 'string' && !second
    ? equals(column, quote(only), left)
    : like(column, lower, left);
}

const keyword: Writer = (search, column, field) => {
  const value = valueOf(search);
  const pattern = search.kind === 'wildcard' ? search.pattern : [value ?? ''];
  // A normalizer changes the query's value too, which only the search functions do.
  const isPlain = !field.multiValued && !field.customAnalysis;
  if (search.ignoreCase && hasLetters(pattern)) {
    return isPlain ? inAnyCase(pattern, column) : undefined;
  }
  if (value !== undefined) return (isPlain ? equals : match)(column, quote(value));
  if (field.customAnalysis) return undefined;
  if (search.kind === 'range') return within(quotedLimits(search), column, field);
  if (search.kind === 'fuzzy')
    return match(column, quote(search.text), { fuzziness: search.edits });
  if (!isPlain) return undefined;
  return search.kind === 'regex' ? rlike(column, search.text) : like(column, pattern);
};

const text: Writer = (search, column, field) => {
  if (search.kind === 'phrase') {
    return match(column, quote(search.text), { slop: search.slop || undefined }, 'MATCH_PHRASE');
  }
  if (search.kind !== 'words' && search.kind !== 'fuzzy') return undefined;
  const [first, second] = analyze(search.text);
  if (search.kind === 'words') {
    const needsAll = search.needsAll && (second !== undefined || field.customAnalysis);
    return match(column, quote(search.text), { operator: needsAll ? 'AND' : undefined });
  }
  // `MATCH` splits its text into words first, and Lucene's `~` does not.
  const isOneWord = first === lowerCase(search.text) && !field.customAnalysis;
  return isOneWord ? match(column, quote(search.text), { fuzziness: search.edits }) : undefined;
};

const number: Writer = (search, column, field) => {
  const value = valueOf(search);
  if (value === undefined) {
    const limits = limitsOf(search).map(({ operator, text }) => ({
      operator,
      text: comparedNumber(text, field, operator),
    }));
    return within(limits, column, field);
  }
  const written = numberOf(value, field);
  const isStoredAsWritten = comparedNumber(value, field, '==') === written;
  if (!isStoredAsWritten || field.multiValued) return match(column, written);
  // One fraction in a list would turn its longs into doubles.
  const isOdd = field.esTypes?.[0] === 'long' && !/^-?\d+$/.test(written);
  return isOdd ? comparison(column, '==', written) : equals(column, written);
};

const boolean: Writer = (search, column, field) => {
  const [first, second] = booleansIn(limitsOf(search));
  if (second) return exists(column);
  return first ? isValue(column, first, field) : NEVER;
};

const ip: Writer = (search, column, field) => {
  const value = valueOf(search);
  if (value === undefined) return within(quotedLimits(search), column, field);
  const isBlock = value.includes('/') && !field.multiValued;
  return isBlock ? cidrMatch(column, value) : isValue(column, quote(value), field);
};

const date: Writer = (search, column, field) => {
  const hasNanos = mappingTypesOf(field).includes('date_nanos');
  const limits = limitsOf(search).map((limit) => {
    if (isRelative(limit.text)) return nowLimit(limit, search.timeZone, hasNanos);
    const instant = instantLimit(limit, field, search.timeZone);
    return instant && { ...instant, text: quote(instant.text) };
  });
  if (!limits.every((limit) => !!limit)) return undefined;
  const [lower, upper] = limits;
  const isInstant =
    lower?.operator === '>=' && upper?.operator === '<=' && lower.text === upper.text;
  return isInstant && !field.multiValued
    ? comparison(column, '==', lower.text)
    : within(limits, column, field);
};

const writers: Record<ColumnType, Writer | undefined> = {
  keyword,
  text,
  number,
  boolean,
  ip,
  date,
  shape: undefined,
};

function isUnknown({ name, field }: FieldAsk, { indexPattern }: Export): boolean {
  if (field || isMetadata(name) || mayBeUnlisted(name, indexPattern)) return false;
  return !listedFields(name.includes('*') ? name : `${name}.*`, indexPattern).length;
}

/** A search of a field as a plain condition, or else through `QSTR()` or `KQL()`. */
export function fieldCondition(ask: FieldAsk, job: Export): Condition {
  const { name, field, search, span } = ask;
  const type = columnTypeOf(field);
  const column = columnName(name);
  if (type && search.kind === 'exists') return exists(column);
  if (isUnknown(ask, job)) job.note('unknown-column', span, { field: name });
  const condition =
    (field && type && writers[type]?.(search, column, field)) ??
    qstr(ask) ??
    kqlCondition(ask, job);
  if (!condition) job.note('not-exported.value', span);
  return condition ?? GAP;
}
