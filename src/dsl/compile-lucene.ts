import type { QueryNode } from '../query/ast.js';
import type { QueryOptions } from './options.js';
import type { QueryDsl } from './query-dsl.js';

/** Compiles Lucene, which the engine parses itself, so the text goes through untouched. */
export function compileLucene(ast: QueryNode, text: string, options: QueryOptions): QueryDsl {
  if (ast.type === 'all') return { match_all: {} };
  if (ast.type === 'dsl') return ast.json as QueryDsl;
  const { timeZone, defaultField, queryStringOptions } = options;
  return {
    query_string: {
      ...(timeZone && { time_zone: timeZone }),
      // The engine refuses a query that has both `fields` and `default_field`.
      ...(defaultField && !queryStringOptions?.fields && { default_field: defaultField }),
      ...queryStringOptions,
      query: text,
    },
  };
}
