import type { Field } from '../../index-pattern/index-pattern.js';
import { writers } from '../../languages/writers.js';
import { finding } from '../../messages/finding.js';
import type { Literal, QueryNode } from '../../query/ast.js';
import { isLoneStar } from '../../query/pattern.js';
import { spellValue } from '../../syntax/spelling.js';
import { findEach } from '../find-each.js';
import type { Placed, QueryParts, CheckFinding } from '../query-parts.js';
import { guesses } from './guesses.js';
import { fitsType, isRejected, parsedTypeOf } from './rejected.js';

function keyFor(value: Literal, field: Field, isBound: boolean): CheckFinding['key'] {
  const type = parsedTypeOf(field);
  if (!type) return 'unsupported-value';
  if (value.pattern) return 'unsupported-pattern';
  if (type === 'date') {
    if (!field.scripted && /^now|\|\||^[-+]\d+\s?[a-z]/i.test(value.text))
      return 'invalid-date.math';
    return field.dateFormat ? 'invalid-date.format' : 'invalid-date';
  }
  return type === 'ip' && isBound ? 'invalid-ip.bound' : `invalid-${type}`;
}

/** Finds values that a field's type cannot take, one by one. */
export function* invalidValues(parts: QueryParts): Iterable<CheckFinding> {
  const { query, spelling, terms, ranges, regexes } = parts;
  const { expandsEscapedStars: engineExpands, spellBound } = writers[query.language];
  // A long list under a wildcard name need only be held against one field of each type.
  const samples = new Map<readonly Field[], Field[]>();
  const oneOfEachType = (fields: readonly Field[]): readonly Field[] => {
    if (fields.length < 2) return fields;
    const known = samples.get(fields);
    const each = known ?? [
      ...new Map(
        fields.map((field) => [`${field.type} ${field.esTypes} ${field.dateFormat}`, field]),
      ).values(),
    ];
    samples.set(fields, each);
    return each;
  };

  function check(
    { node, clause, fields }: Placed<QueryNode>,
    value: Literal,
  ): CheckFinding | undefined {
    const isBound = node.type === 'range';
    const field = oneOfEachType(fields).find((field) => isRejected(value, field, isBound));
    if (!field) return undefined;
    const values = { field: field.name, type: field.type, name: clause?.field.text ?? '' };
    if (fields.length > 1) {
      // Where the engine expands the name, it passes over the fields that cannot take the value.
      return engineExpands ? undefined : finding('mixed-field-types', value, [], values);
    }
    const spell = (text: string): string =>
      isBound ? spellBound(text, node) : spellValue(spelling, text);
    const fixes = guesses(value.text, field).filter((meant) => fitsType(meant, field, isBound));
    const format = field.dateFormat ?? '';
    return finding(keyFor(value, field, isBound), value, fixes.map(spell), {
      ...values,
      format,
      text: value.text,
    });
  }

  yield* findEach(terms, (placed) => check(placed, placed.node.value));
  for (const placed of ranges) {
    for (const end of [placed.node.lower, placed.node.upper]) {
      const warning = end && check(placed, end.value);
      if (warning) yield warning;
    }
  }
  const patterns = terms.filter(({ node }) => node.value.pattern && !isLoneStar(node.value));
  yield* findEach([...patterns, ...ranges, ...regexes], ({ node, clause }) =>
    clause?.field.text === '_id' ? finding('unsupported-pattern.id', node) : undefined,
  );
  const fuzzy = terms.filter(({ node }) => node.tilde !== undefined && !node.value.quoted);
  for (const { node, fields } of [...regexes, ...fuzzy]) {
    const [field, second] = fields;
    if (!field || second || !parsedTypeOf(field)) continue;
    yield finding('unsupported-pattern', node, [], { field: field.name, type: field.type });
  }
}
