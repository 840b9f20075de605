import { fieldIndex } from '../index-pattern/field-index.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parsed } from '../languages/parsed.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { compact } from './compact.js';
import { compileErrors, compilers } from './compilers.js';
import type { CheckInput, QueryOptions } from './options.js';
import type { Label, QueryDsl } from './query-dsl.js';
import { readContext } from './read-context.js';

/** Parses a query and throws a `QueryError` unless it can be compiled under the options. */
export function compilable(
  query: Query,
  indexPattern: IndexPattern | undefined,
  options: QueryOptions,
): CheckInput {
  const ast = parsed(query, options, readContext(indexPattern, options));
  const input = { query, ast, indexPattern, options };
  let errors = compileErrors(input);
  if (!errors.length && options.policy) {
    errors = options.policy.review(input).filter(({ severity }) => severity === 'error');
  }
  if (errors.length) throw new QueryError(errors);
  return input;
}

/** The `boost` and `_name` that the options ask for. */
export function labelOf({ boost, name }: QueryOptions): Label {
  return { ...(boost !== undefined && { boost }), ...(name !== undefined && { _name: name }) };
}

function labelled(dsl: QueryDsl, isRaw: boolean, label: Label): QueryDsl {
  if (!Object.keys(label).length) return dsl;
  const [kind, body] = Object.entries(dsl)[0] ?? [];
  // Other kinds of query keep these keys elsewhere, or have none.
  const takesLabel =
    !isRaw && kind && /^(bool|nested|match_all|multi_match|query_string)$/.test(kind);
  return takesLabel
    ? ({ [kind]: { ...(body as object), ...label } } as unknown as QueryDsl)
    : { bool: { must: [dsl], ...label } };
}

/**
 * Compiles a query to Query DSL, as Kibana does.
 *
 * @throws {QueryError} exactly when `validate` reports an error under the same options.
 *
 * @example
 * ```ts
 * const query = toQueryDsl({ query: 'status >= 500', language: 'kuery' }, indexPattern);
 * await client.search({ index: 'logs-*', query });
 * ```
 */
export function toQueryDsl(
  query: Query,
  indexPattern?: IndexPattern,
  options: QueryOptions = {},
): QueryDsl {
  const input = compilable(query, indexPattern, options);
  const dsl = compilers[query.language].compile(input);
  const isRaw = input.ast.type === 'dsl';
  const smaller = options.compact && !isRaw ? compact(dsl, fieldIndex(indexPattern)) : dsl;
  return labelled(smaller, isRaw, labelOf(options));
}
