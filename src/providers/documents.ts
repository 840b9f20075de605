import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { IndexPatternProvider } from '../index-pattern/provider.js';
import { inferIndexPattern } from './infer-pattern.js';
import { firstWithPrefix } from './prefix.js';

function valuesAt(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, name));
  if (typeof value !== 'object' || !value) return name || value === null ? [] : [value];
  return Object.entries(value).flatMap(([key, inner]) =>
    name === key || name.startsWith(`${key}.`) ? valuesAt(inner, name.slice(key.length + 1)) : [],
  );
}

/** Suggests the fields and values of documents in memory, most frequent first. */
export function documentsProvider(
  documents: readonly object[],
  indexPattern?: IndexPattern,
): Required<IndexPatternProvider> {
  let pattern = indexPattern;
  return {
    key: ['documents', documents, indexPattern],
    getIndexPattern: async () => (pattern ??= inferIndexPattern(documents)),
    async getValues(request) {
      const name = request.field.subType?.multi?.parent ?? request.field.name;
      const counts = new Map<string, number>();
      for (const document of documents) {
        for (const value of new Set(valuesAt(document, name).map(String))) {
          counts.set(value, (counts.get(value) ?? 0) + 1);
        }
      }
      const values = [...counts].map(([value, count]) => ({ value, count }));
      return firstWithPrefix(
        values.sort((a, b) => b.count - a.count),
        request,
      );
    },
  };
}
