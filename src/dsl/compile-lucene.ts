import { fieldIndex } from '../index-pattern/field-index.js';
import { parse } from '../languages/parse.js';
import type { QueryNode } from '../query/ast.js';
import { isObject, type JsonObject } from '../query/json.js';
import { zoneName } from '../values/time-zone.js';
import { luceneInZone } from './epochs.js';
import { queryStringOptionsOf, type CheckInput } from './options.js';
import type { QueryDsl } from './query-dsl.js';
import { variableErrors } from './variable-errors.js';
import { writeVariables } from './write-variables.js';

/** The limits were held before the variables were written out. */
const NO_LIMITS = { maxLength: Infinity, maxDepth: Infinity };

function queryString(
  ast: QueryNode | null,
  query: string,
  parameters: JsonObject,
  { indexPattern, options }: CheckInput,
): QueryDsl {
  const { time_zone: zone = options.timeZone, ...others } = parameters;
  if (!zone) return { query_string: { ...others, query } };
  const { default_field: name } = others;
  const defaultField = typeof name === 'string' ? name : undefined;
  const inZone = ast
    ? luceneInZone(ast, query, String(zone), fieldIndex(indexPattern), defaultField)
    : { time_zone: zoneName(String(zone)), query };
  return { query_string: { ...others, ...inZone } };
}

/** The options hold over a query's own parameters. The engine refuses `fields` beside `default_field`. */
function withOptions(own: JsonObject, { options }: CheckInput): JsonObject {
  const given = queryStringOptionsOf(options);
  const { fields, default_field: defaultField, ...others } = own;
  return { ...(given.fields || given.default_field ? others : own), ...given };
}

/** Compiles Lucene, which the engine parses itself, so only its variables are written out. */
export function compileLucene(input: CheckInput): QueryDsl {
  const { ast, query, options } = input;
  if (ast.type === 'all') return { match_all: {} };
  if (ast.type !== 'dsl') {
    const own = options.defaultField ? { default_field: options.defaultField } : {};
    // A policy asks for the parameters even of a query that has errors.
    const text = variableErrors(input).length ? query.query : writeVariables(input);
    const written = text === query.query ? ast : parse({ ...query, query: text }, NO_LIMITS).ast;
    return queryString(written, text, withOptions(own, input), input);
  }
  // Old saved searches hold their Lucene text in this form.
  const { query_string: stored } = ast.json;
  if (!isObject(stored) || typeof stored.query !== 'string') return ast.json as QueryDsl;
  const inner = parse({ query: stored.query, language: 'lucene' }, options).ast;
  return { ...ast.json, ...queryString(inner, stored.query, withOptions(stored, input), input) };
}
