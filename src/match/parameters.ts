import { isObject, type JsonObject } from '../query/json.js';
import { parseTimeZone, type TimeZone } from '../values/time-zone.js';
import { refuse, refuseFeature } from './refusal.js';

/** Parameters that change scores or speed, but never which documents match. */
const WITHOUT_EFFECT = /^(boost|_name|score_mode|tie_breaker|rewrite|adjust_pure_negative)$/;

/** The body of a query, once it is sure to have no parameter that would be wrongly ignored. */
export function parametersOf(body: unknown, known: readonly string[]): JsonObject {
  if (!isObject(body)) return refuseFeature(JSON.stringify(body));
  const unknown = Object.keys(body).find(
    (key) => body[key] !== undefined && !known.includes(key) && !WITHOUT_EFFECT.test(key),
  );
  return unknown === undefined ? body : refuseFeature(unknown);
}

/** The field that a body is keyed by, and what it holds. `siblings` may stand beside the field. */
export function keyedByField(body: unknown, siblings: readonly string[] = []): [string, unknown] {
  const entries = Object.entries(isObject(body) ? body : {});
  const [entry, extra] =
    entries.length < 2
      ? entries
      : entries.filter(([key]) => !siblings.includes(key) && key !== 'boost' && key !== '_name');
  return entry && !extra ? entry : refuseFeature(JSON.stringify(body));
}

/** The text of a value that is searched for. */
export function valueText(value: unknown, field?: string): string {
  if (value === null || value === undefined)
    refuse({ key: 'rejected-value.null', field, value: 'null' });
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? refuseFeature(JSON.stringify(value)) : String(value);
}

/** The zone of a `time_zone` parameter. */
export function zoneOf(name: unknown): TimeZone | undefined {
  if (name === undefined) return undefined;
  const value = String(name);
  return parseTimeZone(value) ?? refuse({ key: 'rejected-value.time-zone', value });
}

/** Whether an `operator` parameter asks for all words. */
export const isAnd = (operator: unknown): boolean => /^and$/i.test(String(operator));
