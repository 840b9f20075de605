import { finding, type ErrorFinding } from '../messages/finding.js';
import type { VariableValue } from '../query/ast.js';
import { MAX_DIAGNOSTICS, MAX_LENGTH } from '../query/limits.js';
import { visitValues } from '../query/variables.js';
import type { CheckInput } from './options.js';

/** The length of ` or ` and two quotes. */
const JOINT = 6;

/** Lucene cannot write an empty end of a range, and the engines take even a quoted star for an open one. */
const NO_BOUND = /^\*?$/;

/** How long values are when written out. It is `NaN` if one of them is of another type. */
function lengthOf(values: readonly VariableValue[]): number {
  let length = 0;
  for (const value of values) {
    const isValue = /^(string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value);
    length += isValue ? String(value).length + JOINT : NaN;
  }
  return length;
}

/** Reports variables whose values cannot stand where they are, or make the query too long. */
export function variableErrors({ ast, query, options }: CheckInput): ErrorFinding[] {
  if (!options.variables) return [];
  const errors: ErrorFinding[] = [];
  const lengths = new Map<string, number>();
  const { maxLength = MAX_LENGTH } = options;
  // A low limit is meant for what people type. The values are the host's own.
  const limit = Math.max(maxLength, MAX_LENGTH);
  let room = limit;
  visitValues(ast, (literal, { type }) => {
    const { text, values } = literal;
    if (!values || room < 0 || errors.length >= MAX_DIAGNOSTICS) return;
    const length = lengths.get(text) ?? lengthOf(values);
    lengths.set(text, length);
    if (Number.isNaN(length)) errors.push(finding('invalid-variable', literal));
    else if (type === 'range' && values.length !== 1) {
      errors.push(finding('invalid-variable.list', literal, [], { count: values.length }));
    } else if (type === 'range' && query.language === 'lucene' && NO_BOUND.test(`${values[0]}`)) {
      errors.push(finding('invalid-variable.bound', literal));
    } else if ((room -= length) < 0) {
      const shown = { limit: limit.toLocaleString('en') };
      errors.push(finding('query-too-long.variables', literal, [], shown));
    }
  });
  return errors;
}
