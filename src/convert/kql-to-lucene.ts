import { defaultFieldName } from '../dsl/compile-kql.js';
import { escapePattern } from '../dsl/escape.js';
import { scalarOf } from '../dsl/leaf.js';
import { fieldIndex, isKeyword, nestedPathOf } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { parse } from '../languages/parse.js';
import { asOperand, joined } from '../lucene/simplify.js';
import { luceneSpelling } from '../lucene/spelling.js';
import type { Clause, Literal, QueryNode, RangeNode, TermNode } from '../query/ast.js';
import { group, onField, term, ungrouped } from '../query/build.js';
import { EXISTS } from '../query/field-uses.js';
import { MAX_LENGTH } from '../query/limits.js';
import { isLoneStar } from '../query/pattern.js';
import { isReference } from '../query/variables.js';
import { fullName, visit } from '../query/visit.js';
import {
  arePlainStrings,
  checkBounds,
  checkCase,
  dependsOnTimeZone,
  mayVanish,
  targetOf,
  type Conversion,
  type Target,
} from './conversion.js';

/** In characters, with the operator that joins it to the next. */
const SHORTEST_CLAUSE = 5;

const negated = (child: QueryNode): Clause => ({
  modifier: { from: child.from, to: child.from, kind: 'prohibit' },
  child: asOperand(child),
});

/** Rewrites a KQL AST as a Lucene one, and notes whatever could change the hits. */
export function kqlToLucene(ast: QueryNode, conversion: Conversion): QueryNode {
  const { note, indexPattern, options } = conversion;
  // Fields times values can exhaust the memory, and more clauses than this make too long a query.
  let room = (options.maxLength ?? MAX_LENGTH) / SHORTEST_CLAUSE;

  /** Outside keyword fields, KQL hands a pattern to Lucene's own parser, which splits it at spaces. */
  function splitPattern(value: Literal, query: string, target: Target): QueryNode {
    // A piece that spells a variable was text, and stays so.
    const escaped = query.replace(/(?<=^|\s)\$/g, '\\$');
    const { ast: words } = parse({ query: escaped, language: 'lucene' }, options);
    // With its field named in the text, a word that starts with `<` or `>` turns into a comparison.
    if (!words || (target.name && /(^|\s)\\[<>][^\s*]+(\s|$)/.test(query))) {
      note('no-equivalent.value', value);
    }
    return words ? group(words) : term(value);
  }

  function convertTerm({ value }: TermNode, target: Target): QueryNode {
    const { field, isWhole } = target;
    const { text, pattern } = value;
    if (scalarOf(value) === null) note('no-equivalent.value', value);
    checkCase(value, target, conversion);
    if (isReference(value)) return term(value);
    if (pattern) {
      const isSplit = !isKeyword(field) && /[ \t\r\n\u3000]/.test(text);
      return isSplit ? splitPattern(value, escapePattern(pattern), target) : term(value);
    }
    // Lucene applies the time zone only to a date without quotes.
    const needsWord = field?.type === 'date' && dependsOnTimeZone(text);
    const prefersQuotes = isWhole && luceneSpelling.word([text]) !== text;
    const readsAsRange = /^[<>]./s.test(text);
    const quoted = !text || readsAsRange || (!needsWord && (value.quoted || prefersQuotes));
    if (quoted && !value.quoted && !isWhole && text) note('no-equivalent.value', value);
    // The span is widened so that a lone sign is escaped, and not taken for a bare one.
    return term({ ...value, to: value.to + 1, quoted });
  }

  function convertRange(node: RangeNode, target: Target): QueryNode {
    checkBounds(node, target, conversion);
    const bound = node.lower ?? node.upper;
    if (!bound) return node;
    if (scalarOf(bound.value) === null) note('no-equivalent.value', bound.value);
    if (!/^[\w.@+-]+$/.test(bound.value.text) && !isReference(bound.value)) return node;
    const sign = (node.lower ? '>' : '<') + (bound.inclusive ? '=' : '');
    return { ...node, shorthand: { ...bound.value, text: sign + bound.value.text, quoted: false } };
  }

  function plainClause(name: Literal, values: QueryNode, isSafe: boolean): QueryNode {
    const target = targetOf(name, conversion);
    if (target.field?.scripted) note('no-equivalent.scripted', name);
    const child = ungrouped(values);
    const field = { ...name, quoted: false, pattern: undefined };
    if (child.type === 'not') {
      return joined('and', [negated(plainClause(name, child.child, false))]);
    }
    return onField(field, asOperand(convert(child, target, isSafe)));
  }

  function clause(name: Literal, child: QueryNode, isSafe: boolean): QueryNode {
    if (!name.pattern) {
      if (/\*|^$/.test(name.text) || name.text === EXISTS) note('no-equivalent.field', name);
      return plainClause(name, child, isSafe);
    }
    const values = ungrouped(child);
    const isExists = values.type === 'term' && isLoneStar(values.value);
    if (isExists && isLoneStar(name)) return onField(name, values);

    const fields = fieldIndex(indexPattern).resolve(name);
    const terms: Literal[] = [];
    visit(values, { term: ({ value }) => terms.push(value) });
    const isSimple =
      values.type !== 'range' &&
      arePlainStrings(fields) &&
      !terms.some(({ pattern, text }) => pattern && /\s/.test(text));
    if (fields.some((field) => nestedPathOf(field) !== undefined))
      note('no-equivalent.nested', name);
    else if (!fields.length ? !isExists : isLoneStar(name)) note('no-equivalent.field', name);
    else if (fields.length && !isSimple) {
      room -= fields.length * (terms.length || 1);
      if (room >= 0) return logic(values, false, (leaf) => spreadOut(name, fields, leaf));
      note('no-equivalent.field', name);
    }
    return plainClause(name, values, isSafe);
  }

  /** Searches each field of a wildcard name for a value by its own name, as KQL does. */
  function spreadOut(name: Literal, fields: readonly Field[], value: QueryNode): QueryNode {
    const clauses = fields.map(({ name: text }) => ({
      child: plainClause({ ...name, text, pattern: undefined }, value, false),
    }));
    return joined('or', clauses);
  }

  /** Converts and, or, not and groups. `isSafe` says that dropping the node changes no hits. */
  function logic(
    node: QueryNode,
    isSafe: boolean,
    leaf: (node: QueryNode, isSafe: boolean) => QueryNode,
    survives: (node: QueryNode) => boolean = () => false,
  ): QueryNode {
    const inner = (child: QueryNode, safe = false): QueryNode => logic(child, safe, leaf, survives);
    switch (node.type) {
      case 'group':
        return asOperand(inner(node.child, isSafe));
      case 'not':
        return joined('and', [negated(inner(node.child))]);
      case 'and':
        return joined(
          'and',
          node.children.map((child) =>
            child.type === 'not' ? negated(inner(child.child)) : { child: asOperand(inner(child)) },
          ),
        );
      case 'or': {
        const safe = isSafe || node.children.some(survives);
        return joined(
          'or',
          node.children.map((child) => ({ child: asOperand(inner(child, safe)) })),
        );
      }
      default:
        return leaf(node, isSafe);
    }
  }

  function convert(root: QueryNode, target: Target, isRootSafe: boolean, path?: string): QueryNode {
    const survives = (node: QueryNode): boolean => node.type === 'term' && !mayVanish(node, target);
    function leaf(node: QueryNode, isSafe: boolean): QueryNode {
      switch (node.type) {
        case 'term':
          if (!target.name && defaultName) return clause(defaultName, node, isSafe);
          if (!isSafe && mayVanish(node, target)) note('no-equivalent.no-words', node);
          return convertTerm(node, target);
        case 'range':
          return convertRange(node, target);
        case 'field': {
          const text = fullName(node.field.text, path);
          const name =
            path === undefined ? node.field : { ...node.field, text, pattern: undefined };
          return clause(name, node.child, isSafe);
        }
        case 'nested':
          note('no-equivalent.nested', node);
          return asOperand(convert(node.child, target, isSafe, fullName(node.path.text, path)));
        default:
          return node;
      }
    }
    return logic(root, isRootSafe, leaf, survives);
  }

  const defaultName = defaultFieldName(options);
  return convert(ast, { isWhole: false }, true);
}
