// What is wrong with a filter. It is checked as the query that says the same, by the bar's checks.

import { validate } from '../../check/validate.js';
import type { QueryOptions } from '../../dsl/options.js';
import { fieldIndex, nestedPathOf } from '../../index-pattern/field-index.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import { kqlSpelling } from '../../kql/spelling.js';
import { OPENS_AS_JSON } from '../../lucene/json.js';
import type { Diagnostic } from '../../query/diagnostic.js';
import { isObject, parseJson } from '../../query/json.js';
import { isUsableFilter } from '../../search-context/describe-filter.js';
import { filterOfJson, type FilterTest } from '../../search-context/filter-draft.js';
import { spellValue } from '../../syntax/spelling.js';
import type { FilterBarLabels } from './labels.js';

/** Something to say before a filter is saved. An error keeps it from being saved. */
export interface Problem {
  /** The lower end of a range counts as its value. */
  input: 'field' | 'value' | 'upper' | 'json';
  message: string;
  isError: boolean;
}

/** What the checks need. */
export interface Checking {
  indexPattern: IndexPattern | undefined;
  options: QueryOptions;
  labels: FilterBarLabels;
}

/** With such a value the engine refuses the whole search. */
const REFUSED = /^(invalid-(number|boolean|ip|date)|unsupported-value)$/;
/** The other warnings are about how a query is spelled, which a form leaves no room for. */
const ABOUT_FIELD = /^(unknown|unsearchable|conflicting)-field$|^field-not-allowed$/;
const ABOUT_VALUE = /^(empty-range|compared-as-text|no-words|value-too-long|epoch-date)$/;

function clausesOf({ operator, values, lower, upper }: FilterTest, name: string): string[] {
  const { compare, exists } = kqlSpelling;
  if (operator === 'exists') return [exists(name)];
  if (operator === 'between') {
    return [
      lower.text && compare(name, lower.inclusive ? '>=' : '>', lower.text),
      upper.text && compare(name, upper.inclusive ? '<=' : '<', upper.text),
    ].filter(Boolean);
  }
  const used = operator === 'is' ? values.slice(0, 1) : values;
  return used.filter(Boolean).map((value) => `${name}:${spellValue(kqlSpelling, value)}`);
}

/** The problems of a form. `dateFormat` is the one that a range has of its own. */
export function testProblems(test: FilterTest, checking: Checking, dateFormat?: string): Problem[] {
  const { options, labels } = checking;
  if (!test.field) return [{ input: 'field', message: labels.fieldMissing, isError: true }];
  let { indexPattern } = checking;
  const field = fieldIndex(indexPattern).get(test.field);
  if (field && dateFormat) indexPattern = { title: '', fields: [{ ...field, dateFormat }] };
  const path = field && nestedPathOf(field);
  const clauses = clausesOf(test, kqlSpelling.field(test.field.slice(path ? path.length + 1 : 0)));
  const isRange = test.operator === 'between';
  if (!clauses.length) {
    const message = isRange ? labels.endMissing : labels.valueMissing;
    return [{ input: 'value', message, isError: true }];
  }

  const joined = clauses.join(isRange ? ' and ' : ' or ');
  const query = path ? `${kqlSpelling.field(path)}:{ ${joined} }` : joined;
  const problemOf = ({ code, severity, message, from }: Diagnostic): Problem | [] => {
    if (code === 'quoted-star')
      return { input: 'value', message: labels.noWildcards, isError: false };
    const isError = severity === 'error' || REFUSED.test(code);
    if (ABOUT_FIELD.test(code)) return { input: 'field', message, isError };
    const isWorthSaying = isError || (severity === 'warning' && ABOUT_VALUE.test(code));
    const isUpper = isRange && test.upper.text && from >= query.lastIndexOf(clauses.at(-1) ?? '');
    return isWorthSaying ? { input: isUpper ? 'upper' : 'value', message, isError } : [];
  };
  // A limit on what people type into the bar does not bind a list of values.
  const unlimited = { ...options, maxLength: undefined };
  const problems = validate({ query, language: 'kuery' }, indexPattern, unlimited).flatMap(
    problemOf,
  );
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

/** The problems of a filter that is written as JSON. */
export function jsonProblems(text: string, { indexPattern, options, labels }: Checking): Problem[] {
  const error = (message: string): Problem => ({ input: 'json', message, isError: true });
  if (!OPENS_AS_JSON.test(text)) return [error(labels.notOneQuery)];
  const unlimited = { ...options, maxLength: undefined };
  const found = validate({ query: text, language: 'lucene' }, indexPattern, unlimited);
  const invalid = found.find(({ code }) => code === 'invalid-json');
  if (invalid) {
    const lines = text.slice(0, invalid.from).split('\n');
    return [error(labels.invalidJson(lines.length, (lines.at(-1)?.length ?? 0) + 1))];
  }
  // A number that is too long would be saved as another one.
  const errors = found.filter((one) => one.severity === 'error' || one.code === 'imprecise-number');
  if (errors.length) return errors.slice(0, 1).map(({ message }) => error(message));
  const json = parseJson(text);
  // Of a whole search request only the query would count, and the rest would be lost unseen.
  const isOne = isObject(json) && (isObject(json.meta) || Object.keys(json).length === 1);
  return isOne && isUsableFilter(filterOfJson(json)) ? [] : [error(labels.notOneQuery)];
}
