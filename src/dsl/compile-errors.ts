import { nestedPathOf, type FieldIndex } from '../index-pattern/field-index.js';
import { luceneRangeAt } from '../kql/lucene-range.js';
import { kqlSpelling } from '../kql/spelling.js';
import { finding, type Edit, type ErrorFinding } from '../messages/finding.js';
import type { Literal, QueryNode, TermNode } from '../query/ast.js';
import { applyChanges } from '../query/change.js';
import { MAX_DIAGNOSTICS, MAX_LENGTH } from '../query/limits.js';
import { isLoneStar } from '../query/pattern.js';
import { visitValues } from '../query/variables.js';
import { fullName, visit, type Scope } from '../query/visit.js';
import { pastedText } from '../syntax/pasted/pasted-text.js';
import { missingColons } from '../syntax/slips.js';
import { sqlConditionAt } from '../syntax/sql.js';
import { sourceOf } from '../syntax/text.js';
import { listAt } from '../syntax/value-list.js';
import { defaultFieldName } from './compile-kql.js';
import type { QueryOptions } from './options.js';

/** The most queries on single fields that wildcard names may stand for. Each takes up to a kilobyte. */
const MAX_EXPANSIONS = 150_000;

/** Reports values such as `*abc`, where the options forbid them. */
export function leadingWildcardErrors(ast: QueryNode, text: string): ErrorFinding[] {
  const errors: ErrorFinding[] = [];
  visit(ast, {
    term({ value }) {
      if (typeof value.pattern?.[0] !== 'object' || isLoneStar(value)) return;
      const rest = sourceOf(text, value).replace(/^[*?\s]+/, '');
      errors.push(finding('leading-wildcard', value, [rest || '*']));
    },
  });
  return errors;
}

/**
 * Reports KQL fields outside their own nested path, values without a field inside one, and wildcard
 * names that expand to more queries than memory holds.
 */
export function fieldErrors(
  ast: QueryNode,
  text: string,
  index: FieldIndex,
  options: QueryOptions,
): ErrorFinding[] {
  const errors: ErrorFinding[] = [];
  const defaultName = defaultFieldName(options);
  // A host that raises the limit on length has the memory for more.
  const { maxLength = 0 } = options;
  let room = maxLength > MAX_LENGTH ? maxLength : MAX_EXPANSIONS;

  /** Rewrites a clause, or the braces that hold only it, so that it stands in `own`. */
  function moved(node: QueryNode, name: Literal, full: string, scope: Scope, own?: string): Edit[] {
    const { nestedPath: path, parent } = scope;
    const rest = text.slice(name.to, node.to);
    const inside = (outer: string | undefined): string => {
      const relative = (text: string, to?: string): string =>
        kqlSpelling.field(to === undefined ? text : text.slice(to.length + 1));
      const clause = relative(full, own) + rest;
      return own === undefined ? clause : `${relative(own, outer)}:{ ${clause} }`;
    };
    if (name.pattern || name === defaultName) return [];
    if (path === undefined || own?.startsWith(`${path}.`)) {
      return [{ from: node.from, to: node.to, insert: inside(path) }];
    }
    if (parent?.type !== 'nested' || parent.path.text !== path) return [];
    return [{ from: parent.from, to: parent.to, insert: inside(undefined) }];
  }

  /** Puts a clause and its and-ed neighbours on the same path in one pair of braces. */
  function gathered(node: QueryNode, { parent, nestedPath }: Scope, own?: string): Edit[] {
    if (parent?.type !== 'and' || nestedPath !== undefined || own === undefined) return [];
    if (parent.children.length > MAX_DIAGNOSTICS) return [];
    const inside = (child: QueryNode): string | undefined => {
      const field = child.type === 'field' ? index.get(child.field.text) : undefined;
      if (child.type !== 'field' || !field || nestedPathOf(field) !== own) return undefined;
      const name = kqlSpelling.field(field.name.slice(own.length + 1));
      return name + text.slice(child.field.to, child.to);
    };
    const members = parent.children.filter(inside);
    if (members.length < 2 || !members.includes(node)) return [];
    const braces = `${kqlSpelling.field(own)}:{ ${members.map(inside).join(' and ')} }`;
    const clauses = parent.children.flatMap((child) =>
      child === members[0] ? braces : members.includes(child) ? [] : sourceOf(text, child),
    );
    return [{ from: parent.from, to: parent.to, insert: clauses.join(' and ') }];
  }

  function checkName(node: QueryNode, name: Literal, scope: Scope): void {
    const { nestedPath: path } = scope;
    const fields = index.resolve(name, path);
    if (name.pattern && room >= 0) {
      visitValues(node, ({ values }) => (room -= fields.length * (values?.length ?? 1)));
      if (room < 0)
        errors.push(finding('query-too-long.fields', name === defaultName ? node : name));
    }
    if (name.pattern && path === undefined) return;
    const field = fields.find((field) => nestedPathOf(field) !== path);
    if (!field || errors.length >= MAX_DIAGNOSTICS) return;
    const own = nestedPathOf(field);
    const key = own === undefined ? 'nested-field.not-nested' : 'nested-field';
    const edits = [...gathered(node, scope, own), ...moved(node, name, field.name, scope, own)];
    const span = name === defaultName ? node : name;
    errors.push(finding(key, span, edits, { field: field.name, path: own ?? '' }));
  }

  /** Recognises a clause whose colon or comparator is missing, or was changed by pasting. */
  function spoiledClause(node: TermNode, path: string | undefined): ErrorFinding | undefined {
    const isField = (name: string): boolean => !!index.get(fullName(name, path));
    const query = sourceOf(text, node);
    const found =
      pastedText({ query, language: 'kuery' }, kqlSpelling, isField) ??
      missingColons(query, isField)[0];
    return found && finding(found.key, node, [applyChanges(query, found.edits)], found.values);
  }

  function fieldless(node: TermNode, { parent, nestedPath }: Scope): ErrorFinding {
    const brace = parent?.type === 'nested' ? text.indexOf('{', parent.path.to) : -1;
    const isList = brace >= 0 && index.get(nestedPath ?? '');
    return (
      (parent && brace >= 0 ? luceneRangeAt(text, parent.from, brace) : undefined) ??
      (isList ? listAt(text, brace, kqlSpelling) : undefined) ??
      sqlConditionAt(text, node.from, kqlSpelling) ??
      spoiledClause(node, nestedPath) ??
      finding('nested-without-field', node)
    );
  }

  visit(ast, {
    field(node, scope) {
      checkName(node, node.field, scope);
      return false;
    },
    term(node, scope) {
      if (scope.nestedPath === undefined) {
        if (defaultName) checkName(node, defaultName, scope);
      } else if (errors.length < MAX_DIAGNOSTICS) errors.push(fieldless(node, scope));
    },
  });
  return errors;
}
