import { fieldIndex } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parse, type ParseOptions } from '../languages/parse.js';
import { describe, finding } from '../messages/finding.js';
import { matchingMessages } from '../messages/matching.js';
import type { Literal } from '../query/ast.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query, Span } from '../query/query.js';
import { expandVariables } from '../query/variables.js';
import { fullName, visit, type Scope } from '../query/visit.js';
import type { Reason } from './refusal.js';

/** Finds what a reason is about in the query, since Query DSL has no positions. */
function locate(
  reason: Reason,
  query: Query,
  indexPattern: IndexPattern,
  options: ParseOptions,
): Span | undefined {
  const { ast } = parse(query, options);
  const index = fieldIndex(indexPattern);
  let found: Span | undefined;
  const isCulprit = (name: Literal, path?: string): boolean =>
    fullName(name.text, path) === reason.field ||
    index
      .resolve(name, path)
      .some((field) =>
        reason.key === 'cannot-evaluate.script' ? field.scripted : field.name === reason.field,
      );
  const consider = (span: Span, text: string | undefined, { clause, nestedPath }: Scope): void => {
    if (found || text === undefined || text !== reason.value) return;
    if (!clause || reason.field === undefined || isCulprit(clause.field, nestedPath)) found = span;
  };
  const named = (span: Span, name: Literal, { nestedPath }: Scope): void => {
    if (!found && reason.value === undefined && isCulprit(name, nestedPath)) found = span;
  };
  if (ast) {
    visit(expandVariables(ast), {
      field: (node, scope) => named(node, node.field, scope),
      nested: (node, scope) => named(node.path, node.path, scope),
      term: (node, scope) => consider(node, node.value.text, scope),
      regex: (node, scope) => consider(node, node.source, scope),
      range(node, scope) {
        for (const end of [node.lower, node.upper])
          if (end) consider(end.value, end.value.text, scope);
      },
    });
  }
  return found;
}

/** The error for a reason. It marks the part of the query at fault, or else the whole query. */
export function explain(
  reason: Reason,
  query: Query,
  indexPattern: IndexPattern,
  options: ParseOptions,
): QueryError {
  const { key, ...values } = reason;
  const span = locate(reason, query, indexPattern, options) ?? { from: 0, to: query.query.length };
  const findings = [finding(key, span, [], values)];
  return new QueryError(describe(findings, 'error', matchingMessages, query.query, options));
}
