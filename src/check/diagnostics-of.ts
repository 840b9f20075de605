import type { Tree } from '@lezer/common';
import { compileErrors } from '../dsl/compilers.js';
import type { QueryOptions } from '../dsl/options.js';
import { readContext } from '../dsl/read-context.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parseIn } from '../languages/parse.js';
import type { Diagnostic } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { capped } from './capped.js';
import type { findWarnings } from './warnings.js';

/** What a caller may have beside the query. */
export interface Means {
  /** The whole syntax tree. */
  tree?: Tree;
  /** Without it or a policy, only errors are found. */
  findWarnings?: typeof findWarnings;
}

/** The work of `validate`, for an editor, which has the tree and may load the checks later. */
export function diagnosticsOf(
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions,
  { tree, findWarnings }: Means = {},
): Diagnostic[] {
  const { ast, diagnostics } = parseIn(query, options, {
    ...readContext(indexPattern, options),
    tree,
  });
  if (!ast) return diagnostics;
  const input = { query, ast, indexPattern, options };
  const errors = compileErrors(input);
  const others = options.policy?.review(input) ?? findWarnings?.(input) ?? [];
  const isApart = ({ from, to }: Diagnostic): boolean =>
    errors.every((error) => error.to <= from || to <= error.from);
  return capped([...errors, ...others.filter(isApart)]);
}
