import {
  elasticsearchProvider,
  type ElasticsearchProviderOptions,
  type IndexPatternProvider,
  type ValueRequest,
} from 'kql-query-bar/core';
import { engineUrl } from './engine.js';

/** A provider over indices of the engine under test. */
export const connect = (index: string, options: Partial<ElasticsearchProviderOptions> = {}) =>
  elasticsearchProvider({ url: engineUrl(), index, ...options });

/** Asks a provider for the values of a field, by name. */
export async function valuesOf(
  provider: IndexPatternProvider,
  name: string,
  rest: Partial<ValueRequest> = {},
) {
  const field = (await provider.getIndexPattern()).fields.find((field) => field.name === name)!;
  return provider.getValues!({ field, prefix: '', limit: 20, ...rest });
}
