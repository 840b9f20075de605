import { writers } from '../../languages/writers.js';
import { finding, type Finding } from '../../messages/finding.js';
import type { policyMessages } from '../../messages/policy.js';
import { isLoneStar } from '../../query/pattern.js';
import type { QueryParts } from '../query-parts.js';

/** Finds whatever would search a field that the host has not allowed. */
export function* forbiddenFields(
  parts: QueryParts,
  allows: (field: string) => boolean,
): Iterable<Finding<keyof typeof policyMessages>> {
  const { ast, query, names, terms, ranges, regexes, options } = parts;
  if (ast.type === 'dsl') yield finding('field-not-allowed.dsl', ast);
  const engineExpands = writers[query.language].expandsEscapedStars;

  for (const { node, literal, name, nestedPath } of names) {
    const isEverything =
      name === '*' &&
      node.type === 'field' &&
      node.child.type === 'term' &&
      isLoneStar(node.child.value);
    // The engine may find fields for a wildcard that the index pattern does not list.
    const matched = engineExpands
      ? []
      : parts.resolve(literal, nestedPath).map((field) => field.name);
    const field = (matched.length ? matched : [name]).find((one) => !allows(one));
    if (field !== undefined && !isEverything)
      yield finding('field-not-allowed', literal, [], { field });
  }
  if (allows(options.defaultField ?? '*')) return;
  for (const { node, clause } of [...terms, ...ranges, ...regexes]) {
    const isEverything = node.type === 'term' && isLoneStar(node.value) && !options.defaultField;
    if (!clause && !isEverything) yield finding('free-text-not-allowed', node);
  }
}
