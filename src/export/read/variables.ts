import type { CheckInput } from '../../dsl/options.js';
import { variableChanges } from '../../dsl/write-variables.js';
import { parsed } from '../../languages/parsed.js';
import type { QueryNode } from '../../query/ast.js';
import { applyChanges, type Change } from '../../query/change.js';
import type { Span } from '../../query/query.js';
import { expandVariables } from '../../query/variables.js';

/** Where a span stood before some changes, which are in order. One within a change covers it all. */
function spanBefore(span: Span, changes: readonly Change[]): Span {
  let { from, to } = span;
  let growth = 0;
  for (const change of changes) {
    const start = change.from + growth;
    const end = start + change.insert.length;
    growth = end - change.to;
    if (span.from >= start) from = span.from < end ? change.from : span.from - growth;
    if (span.to > start) to = span.to <= end ? change.to : span.to - growth;
  }
  return { from, to };
}

/** The AST that the engine is asked, with the values of variables in it, and the way from its spans back to the text. */
export function withValues(input: CheckInput): { ast: QueryNode; inText(span: Span): Span } {
  const { ast, query, options } = input;
  if (!options.variables) return { ast, inText: (span) => span };
  if (query.language === 'kuery') return { ast: expandVariables(ast), inText: (span) => span };
  // What a value means in Lucene depends on how it is spelled, so the text that is sent is read.
  const changes = variableChanges(input).sort((a, b) => a.from - b.from);
  const written = { ...query, query: applyChanges(query.query, changes) };
  return {
    ast: parsed(written, { maxLength: Infinity, maxDepth: Infinity }),
    inText: (span) => spanBefore(span, changes),
  };
}
