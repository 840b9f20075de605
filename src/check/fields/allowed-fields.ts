import { defaultFieldName } from '../../dsl/compile-kql.js';
import { compileLucene } from '../../dsl/compile-lucene.js';
import { finding, type Finding } from '../../messages/finding.js';
import type { policyMessages } from '../../messages/policy.js';
import type { Literal, RangeNode, RegexNode, TermNode } from '../../query/ast.js';
import type { JsonObject } from '../../query/json.js';
import { isLoneStar } from '../../query/pattern.js';
import { fullName } from '../../query/visit.js';
import type { FieldGuard, SearchKind } from '../policy-fields.js';
import type { Placed, QueryParts } from '../query-parts.js';

type PolicyFinding = Finding<keyof typeof policyMessages>;
type Leaf = Placed<TermNode | RangeNode | RegexNode>;

/** The names that a language has the engine search for a value. */
interface Targets {
  named(name: Literal, leaf: Leaf): readonly string[];
  unnamed(leaf: Leaf): readonly string[];
}

function kindOf({ node }: Leaf): SearchKind {
  if (node.type === 'range') return node.lower || node.upper ? 'other' : 'exists';
  if (node.type === 'regex') return 'other';
  if (isLoneStar(node.value)) return 'exists';
  const [start] = node.value.pattern ?? [];
  if (typeof start === 'object' && start.wildcard === '*') return 'leading-star';
  return node.value.pattern || node.tilde !== undefined ? 'other' : 'value';
}

const isAnyValue = ({ node }: Leaf): boolean => node.type === 'term' && isLoneStar(node.value);

/** KQL expands a wildcard over the pattern. Only a name that matches nothing goes as it is. */
function kqlTargets({ options }: QueryParts): Targets {
  const defaultName = defaultFieldName(options);
  const named: Targets['named'] = (name, leaf) => {
    const { fields, nestedPath } = leaf;
    if (isLoneStar(name) && isAnyValue(leaf) && nestedPath === undefined) return [];
    return fields.length ? fields.map((field) => field.name) : [fullName(name.text, nestedPath)];
  };
  return {
    named,
    unnamed: (leaf) => (defaultName ? named(defaultName, leaf) : isAnyValue(leaf) ? [] : ['*']),
  };
}

/** Lucene goes to the engine as text, with parameters that name further fields. */
function luceneTargets(parts: QueryParts): Targets {
  const parameters: JsonObject = compileLucene(parts).query_string ?? {};
  const { fields, default_field: defaultField, quote_field_suffix: suffix } = parameters;
  const given = [fields ?? [], defaultField ?? []].flat().map((name) => String(name));
  const defaults = given.length ? given.map((name) => name.replace(/\^[\d.]+$/, '')) : ['*'];
  const withSuffix = (names: string[], { node }: Leaf): string[] =>
    suffix && node.type === 'term' && node.value.quoted
      ? names.flatMap((name) => [name, name + String(suffix)])
      : names;
  return {
    named: ({ text }, leaf) => (text === '*' && isAnyValue(leaf) ? [] : withSuffix([text], leaf)),
    unnamed: (leaf) => (!given.length && isAnyValue(leaf) ? [] : withSuffix(defaults, leaf)),
  };
}

/** It names only what was typed, since the fields behind that are not the user's to know. */
function refusal(name: Literal, nestedPath?: string): PolicyFinding {
  const key = name.text.includes('*') ? 'field-not-allowed.wildcard' : 'field-not-allowed';
  return finding(key, name, [], { field: fullName(name.text, nestedPath) });
}

/** Finds whatever would search a field that the host has not allowed. */
export function* forbiddenFields(parts: QueryParts, guard: FieldGuard): Iterable<PolicyFinding> {
  const { ast, query, names, terms, ranges, regexes } = parts;
  if (ast.type === 'dsl') yield finding('field-not-allowed.dsl', ast);
  for (const { node, literal } of names) {
    if (node.type === 'exists' && !guard.allowsSearch(literal.text, 'exists')) {
      yield refusal(literal);
    }
  }

  const targets = query.language === 'kuery' ? kqlTargets(parts) : luceneTargets(parts);
  const refused = new Set<Literal>();
  for (const leaf of [...terms, ...ranges, ...regexes]) {
    const name = leaf.clause?.field;
    if (name && refused.has(name)) continue;
    const kind = kindOf(leaf);
    const searched = name ? targets.named(name, leaf) : targets.unnamed(leaf);
    if (searched.every((target) => guard.allowsSearch(target, kind))) continue;
    if (name) refused.add(name);
    yield name ? refusal(name, leaf.nestedPath) : finding('free-text-not-allowed', leaf.node);
  }
}
