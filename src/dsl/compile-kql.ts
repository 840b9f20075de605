import { nestedPathOf, type FieldIndex } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { Literal, QueryNode, RangeNode, TermNode } from '../query/ast.js';
import { isLoneStar } from '../query/pattern.js';
import { fullName } from '../query/visit.js';
import { patternOf } from '../syntax/spelling.js';
import { freeTextLeaf, rangeLeaf, valueLeaf } from './leaf.js';
import type { QueryOptions } from './options.js';
import type { QueryDsl } from './query-dsl.js';

type Test = TermNode | RangeNode;

/** The name in a clause, and the fields of the pattern that it stands for. */
interface Target {
  name: Literal;
  fields: readonly Field[];
}

/** The `defaultField` option as if it were written before a colon. */
export function defaultFieldName({ defaultField: text }: QueryOptions): Literal | undefined {
  if (!text) return undefined;
  const pattern = text.includes('*') ? patternOf(text) : undefined;
  return { from: 0, to: 0, text, quoted: false, pattern };
}

const anyOf = (should: QueryDsl[]): QueryDsl => ({ bool: { should, minimum_should_match: 1 } });

/** Compiles a KQL AST that has no errors. */
export function compileKql(ast: QueryNode, index: FieldIndex, options: QueryOptions): QueryDsl {
  function nested(path: string, query: QueryDsl): QueryDsl {
    const body = { path, query, score_mode: 'none' } as const;
    return { nested: options.nestedIgnoreUnmapped ? { ...body, ignore_unmapped: true } : body };
  }

  function leaf(node: Test, name: string, field?: Field, path?: string): QueryDsl | undefined {
    const query =
      node.type === 'range'
        ? rangeLeaf(node, name, field, options)
        : valueLeaf(node.value, name, field, options);
    const ownPath = field && path === undefined ? nestedPathOf(field) : undefined;
    return query && ownPath !== undefined ? nested(ownPath, query) : query;
  }

  function clause(node: Test, { name, fields }: Target, path?: string): QueryDsl {
    if (path === undefined && isLoneStar(name) && node.type === 'term' && isLoneStar(node.value)) {
      return { match_all: {} };
    }
    if (fields.length > 1) {
      return anyOf(fields.flatMap((field) => leaf(node, field.name, field, path) ?? []));
    }
    // The usual case goes apart, since a list that is built up keeps room for 16 more.
    const field = fields[0];
    const only = leaf(node, field?.name ?? fullName(name.text, path), field, path);
    return anyOf(only ? [only] : []);
  }

  function compile(node: QueryNode, target: Target | undefined, path?: string): QueryDsl {
    switch (node.type) {
      case 'term':
        return target ? clause(node, target, path) : freeTextLeaf(node.value);
      case 'field': {
        const { field: name, child } = node;
        const own = { name, fields: index.resolve(name, path) };
        return child.type === 'range' ? clause(child, own, path) : compile(child, own, path);
      }
      case 'or':
        return anyOf(node.children.map((child) => compile(child, target, path)));
      case 'and': {
        const all = node.children.map((child) => compile(child, target, path));
        return { bool: options.filtersInMustClause ? { must: all } : { filter: all } };
      }
      case 'not':
        return { bool: { must_not: compile(node.child, target, path) } };
      case 'group':
        return compile(node.child, target, path);
      case 'nested': {
        const inner = fullName(node.path.text, path);
        return nested(inner, compile(node.child, undefined, inner));
      }
      default:
        return { match_all: {} };
    }
  }

  const name = defaultFieldName(options);
  return compile(ast, name && { name, fields: index.resolve(name) });
}
