import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { ParseOptions } from '../languages/parse.js';
import type { QueryNode } from '../query/ast.js';
import type { Diagnostic } from '../query/diagnostic.js';
import { isObject, parseJson, type JsonObject } from '../query/json.js';
import type { Query } from '../query/query.js';

/** A query that parses, with all that a check needs to know about it. */
export interface CheckInput {
  query: Query;
  ast: QueryNode;
  indexPattern: IndexPattern | undefined;
  options: QueryOptions;
}

/** A host's rules for queries, from `createPolicy`. */
export interface Policy {
  /** What it was made from. `<QueryBar>` compares this to tell whether the policy has changed. */
  rules: object;
  /** Runs the checks on a query, with the severity that the host chose. */
  review(input: CheckInput): Diagnostic[];
  /** Whether queries may use the field with this full name. */
  allows(field: string): boolean;
  /** Decides by what the engine would search, such as an alias's target. It comes with `allowedFields`. */
  reach?: {
    allowsField(field: string, indexPattern: IndexPattern | undefined): boolean;
    allowsQuery(input: CheckInput): boolean;
  };
}

/** Whether a policy lets a field be searched, and so be suggested or named. */
export function isFieldAllowed(
  name: string,
  indexPattern: IndexPattern | undefined,
  policy: Policy | undefined,
): boolean {
  return policy?.reach?.allowsField(name, indexPattern) ?? policy?.allows(name) ?? true;
}

/** The options that `validate`, `toQueryDsl` and the bar share. */
export interface QueryOptions extends ParseOptions {
  /** The time zone of dates that name none, such as `Europe/Paris` or `+01:00`. `Browser` is the runtime's own. */
  timeZone?: string;
  /** Makes KQL's `term` and `wildcard` queries ignore letter case. */
  caseInsensitive?: boolean;
  /** Lets nested queries pass over indices that lack the path. */
  nestedIgnoreUnmapped?: boolean;
  /** When false, a value such as `*abc` is an error. Default true. */
  allowLeadingWildcards?: boolean;
  /** The field, or wildcard over fields, that values without a field search. */
  defaultField?: string;
  /** Compiles `and` to `must` in place of `filter`, so that it scores. */
  filtersInMustClause?: boolean;
  /** The `boost` of the whole query. */
  boost?: number;
  /** The `_name` of the whole query. */
  name?: string;
  /** Gives smaller Query DSL with the same hits: no one-child wrappers, and or-lists as `terms`. */
  compact?: boolean;
  /** Further parameters of the `query_string` query that Lucene compiles to. */
  queryStringOptions?: Readonly<Record<string, unknown>>;
  /** Raises or silences warnings, restricts fields and adds checks. */
  policy?: Policy;
}

/**
 * The option `queryStringOptions`, also where it is the JSON text of Kibana's setting.
 *
 * @throws {TypeError} if it is neither.
 */
export function queryStringOptionsOf({ queryStringOptions }: QueryOptions): Readonly<JsonObject> {
  const given: unknown = queryStringOptions || {};
  const parameters = typeof given === 'string' ? parseJson(given) : given;
  if (isObject(parameters)) return parameters;
  throw new TypeError('The option "queryStringOptions" must be an object, or one as JSON text.');
}
