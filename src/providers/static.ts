import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { IndexPatternProvider, ValueSuggestion } from '../index-pattern/provider.js';
import { firstWithPrefix } from './prefix.js';

/** The values to suggest for each field name, best first. */
export type StaticValues = Readonly<
  Record<string, readonly (ValueSuggestion | ValueSuggestion['value'])[]>
>;

/**
 * Suggests from a fixed index pattern and fixed lists of values. A keyword sub-field without a list
 * of its own takes that of its parent.
 *
 * @example
 * ```ts
 * const provider = staticProvider(
 *   { title: 'logs', fields: [{ name: 'level', type: 'string', esTypes: ['keyword'] }] },
 *   { level: ['INFO', 'WARN', 'ERROR'] },
 * );
 * ```
 */
export function staticProvider(
  indexPattern: IndexPattern,
  values: StaticValues = {},
): IndexPatternProvider & Required<Pick<IndexPatternProvider, 'key' | 'getValues'>> {
  const listOf = (name: string | undefined): StaticValues[string] | undefined =>
    name !== undefined && Object.hasOwn(values, name) ? values[name] : undefined;

  return {
    key: ['static', indexPattern, values],
    getIndexPattern: async () => indexPattern,
    async getValues(request) {
      const { name, subType } = request.field;
      const list = listOf(name) ?? listOf(subType?.multi?.parent) ?? [];
      const suggestions = list.map((item) => (typeof item === 'object' ? item : { value: item }));
      return firstWithPrefix(suggestions, request);
    },
  };
}
