// Nothing that a client sends is passed on as it is. Each reader copies the keys that it knows.

import type { CountedSearch, CountRequest } from '../index-pattern/counting.js';
import type { ValueRequest } from '../index-pattern/provider.js';
import type { TimeRange } from '../query/filter.js';
import { isObject, parseJson, type JsonObject } from '../query/json.js';
import type { Query } from '../query/query.js';
import type { Variables } from '../query/variables.js';
import { BadRequest, LIMITS } from './limits.js';

/** Reads a part of a request, or throws a `BadRequest` that calls it by `name`. */
type Reader<Value> = (value: unknown, name: string) => Value;

/** A request whose filters are still as the client sent them. */
type Unchecked<Request> = Omit<Request, 'filters'> & { filters: unknown[] };

/** A request for values, with the name of its field. */
export type ClientValueRequest = Omit<Unchecked<ValueRequest>, 'field'> & { field: string };

/** A request to count. */
export type ClientCountRequest = Unchecked<CountRequest>;

function refuse(name: string, expected: string): never {
  throw new BadRequest(`"${name}" must be ${expected}.`);
}

/** Whether a value is text, a number or a boolean. */
export const isScalar = (value: unknown): boolean => /^(string|number|boolean)$/.test(typeof value);

const object: Reader<JsonObject> = (value, name) =>
  isObject(value) ? value : refuse(name, 'an object');

const text: Reader<string> = (value, name) =>
  typeof value === 'string' && value.length <= LIMITS.text
    ? value
    : refuse(name, `text of at most ${LIMITS.text} characters`);

const flag: Reader<boolean> = (value, name) =>
  typeof value === 'boolean' ? value : refuse(name, 'true or false');

const upTo =
  (most: number): Reader<number> =>
  (value, name) =>
    typeof value === 'number' && value >= 0 && value <= most
      ? value
      : refuse(name, `a number from 0 to ${most}`);

const optional =
  <Value>(read: Reader<Value>): Reader<Value | undefined> =>
  (value, name) =>
    value === undefined || value === null ? undefined : read(value, name);

const listOf =
  <Item>(read: Reader<Item>, most: number): Reader<Item[]> =>
  (value, name) => {
    const list = value ?? [];
    if (!Array.isArray(list) || list.length > most) refuse(name, `a list of at most ${most}`);
    return list.map((item) => read(item, name));
  };

const record =
  <Shape>(readers: { [Key in keyof Required<Shape>]: Reader<Shape[Key]> }): Reader<Shape> =>
  (value, name) => {
    const given = object(value, name);
    const entries = Object.entries<Reader<unknown>>(readers);
    return Object.fromEntries(entries.map(([key, read]) => [key, read(given[key], key)])) as Shape;
  };

const query = record<Query>({
  query: (value, name) => (typeof value === 'string' ? value : refuse(name, 'text')),
  language: (value, name) =>
    value === 'kuery' || value === 'lucene' ? value : refuse(name, '"kuery" or "lucene"'),
});

const variables: Reader<Variables> = (value, name) =>
  Object.values(object(value, name)).flat().every(isScalar)
    ? (value as Variables)
    : refuse(name, 'values, or lists of values');

const timeRange = optional(record<TimeRange>({ from: text, to: text }));
const filters = listOf((filter) => filter, LIMITS.filters);

/** Reads the argument of `getValues`. */
export const valueRequest = record<ClientValueRequest>({
  field: text,
  prefix: text,
  anywhere: optional(flag),
  limit: upTo(LIMITS.values),
  clauses: listOf(query, LIMITS.clauses),
  nestedClauses: listOf(query, LIMITS.clauses),
  filters,
  timeRange,
});

const search = record<CountedSearch>({
  query,
  withoutFilters: listOf(upTo(LIMITS.filters), LIMITS.filters),
  timeRange: (value, name) => (value === null ? null : timeRange(value, name)),
  values: optional(record({ field: text, like: optional(text) })),
  nearest: optional(flag),
});

/** Reads the argument of `count`. */
export const countRequest = record<ClientCountRequest>({
  searches: listOf(search, LIMITS.searches),
  filters,
  timeRange,
  options: optional(
    record({
      timeZone: optional(text),
      caseInsensitive: optional(flag),
      defaultField: optional(text),
      // These are Query DSL, so only the handler's own apply.
      queryStringOptions: () => undefined,
      variables: optional(variables),
    }),
  ),
  timeout: optional(upTo(Number.MAX_SAFE_INTEGER)),
});

/** Reads a request's body as a JSON object, and stops as soon as it is over the limit. */
export async function readBody({ body, headers }: Request): Promise<JsonObject> {
  const tooLarge = (): BadRequest =>
    new BadRequest(`The request is too large. The limit is ${LIMITS.body} bytes.`, 413);
  if (Number(headers.get('content-length')) > LIMITS.body) throw tooLarge();
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let json = '';
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    size += chunk.byteLength;
    // The rest is left unread. Cancelling it would close some servers' sockets before the reply.
    if (size > LIMITS.body) throw tooLarge();
    json += decoder.decode(chunk, { stream: true });
  }
  const parsed = parseJson(json);
  if (isObject(parsed)) return parsed;
  throw new BadRequest('The body must be a JSON object, as remoteProvider sends it.');
}
