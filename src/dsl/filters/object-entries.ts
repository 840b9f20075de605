import { isObject, type JsonObject } from '../../query/json.js';

/** The entries of an object whose values are objects too. Anything else has none. */
export function objectEntries(value: unknown): [string, JsonObject][] {
  if (!isObject(value)) return [];
  return Object.entries(value).filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
}
