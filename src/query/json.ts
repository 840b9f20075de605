/** A JSON object whose keys are not known yet. */
export type JsonObject = Record<string, unknown>;

/** Whether a value is an object, and neither an array nor `null`. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
