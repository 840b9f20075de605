import type { FilterValue } from 'kql-query-bar';

/** The values of a document, by the dotted names of its fields. */
export function flatten(document: object): Map<string, FilterValue[]> {
  const fields = new Map<string, FilterValue[]>();
  function add(value: unknown, name: string): void {
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) value.forEach((item) => add(item, name));
    else if (typeof value !== 'object')
      fields.set(name, [...(fields.get(name) ?? []), value as FilterValue]);
    else
      for (const [key, inner] of Object.entries(value)) add(inner, name ? `${name}.${key}` : key);
  }
  add(document, '');
  return fields;
}
