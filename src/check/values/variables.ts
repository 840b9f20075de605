import { finding } from '../../messages/finding.js';
import type { Literal } from '../../query/ast.js';
import { literalOf, NAME_CHARACTER, valuesOfVariable } from '../../query/variables.js';
import { sourceOf } from '../../syntax/text.js';
import { findEach } from '../find-each.js';
import type { CheckFinding, QueryParts } from '../query-parts.js';
import { isRejected } from './rejected.js';

/** What can be wrong with a variable: its value's type, and where it stands. */
const ABOUT_VARIABLES = /^(invalid-variable|value-without-field|implicit-or)/;

function valuesOf({ terms, ranges }: QueryParts) {
  return [
    ...terms.map(({ node, fields }) => ({ value: node.value, fields, isBound: false })),
    ...ranges.flatMap(({ node: { lower, upper }, fields }) =>
      [lower, upper].flatMap((end) => (end ? { value: end.value, fields, isBound: true } : [])),
    ),
  ];
}

/** Makes the test for findings that took a variable's name for a value, and so are false. */
export function misreadsVariable(parts: QueryParts): (found: CheckFinding) => boolean {
  if (!parts.options.variables) return () => false;
  const starts = new Map<number, Literal>();
  for (const { value } of valuesOf(parts)) if (value.values) starts.set(value.from, value);
  return ({ key, from, to }) => {
    // A name has no other `$`, so this is its start if the finding lies in one.
    const name = starts.size ? starts.get(parts.text.lastIndexOf('$', from)) : undefined;
    return !!name && from < name.to && to <= name.to && !ABOUT_VARIABLES.test(key);
  };
}

/** Finds variables with a value that their field's type cannot take. */
export function mistypedVariables(parts: QueryParts): Iterable<CheckFinding> {
  if (!parts.options.variables) return [];
  const seen = new Set<string>();
  return findEach(valuesOf(parts), ({ value: name, fields: [field, second], isBound }) => {
    const key = `${name.text} ${isBound} ${field?.name}`;
    if (!name.values || !field || second || seen.has(key)) return undefined;
    seen.add(key);
    const value = name.values.find(
      (one) => Object(one) !== one && isRejected(literalOf(one, name), field, isBound),
    );
    if (value === undefined) return undefined;
    const shown = { value: String(value), field: field.name, type: field.type };
    return finding('invalid-variable.type', name, [], shown);
  });
}

/** Notes `$env-*` and `from $env`, where a defined name is only a part of an unquoted value. */
export function variablesInText(parts: QueryParts): Iterable<CheckFinding> {
  const { text, options } = parts;
  if (!options.variables) return [];
  const mention = new RegExp(`\\\\[^]|\\$${NAME_CHARACTER}+`, 'gu');
  return findEach(valuesOf(parts), ({ value }) => {
    if (value.quoted || value.values) return undefined;
    for (const { 0: run, index } of sourceOf(text, value).matchAll(mention)) {
      const name = [run, run.replace(/[.-].*/, '')].find((one) =>
        valuesOfVariable(one, options.variables),
      );
      const from = value.from + index;
      if (name) return finding('variable-in-text', { from, to: from + name.length });
    }
    return undefined;
  });
}
