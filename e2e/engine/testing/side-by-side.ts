import {
  buildEsQuery,
  createMatcher,
  indexPatternFromMapping,
  type IndexPattern,
  type Language,
  type MatcherOptions,
} from 'kql-query-bar/core';
import { onTestFinished } from 'vitest';
import { outcomeInMemory } from './compare.js';
import { createIndex } from './engine.js';

/** Loads documents for one test, and gives a search that runs both in memory and on the engine. */
export async function sideBySide(
  properties: object,
  documents: object[],
  pattern: IndexPattern = indexPatternFromMapping({ properties }),
) {
  const index = await createIndex({ mappings: { properties }, documents });
  onTestFinished(async () => void (await index.remove()));
  return async (language: Language, text: string, options: MatcherOptions = {}) => {
    const query = { query: text, language };
    const [engine] = await index.outcomes([buildEsQuery(pattern, query, options.filters, options)]);
    const memory = outcomeInMemory(() => createMatcher(query, pattern, options), documents);
    return { memory: memory.ids?.join() ?? 'refused', engine: engine!.ids?.join() ?? 'refused' };
  };
}
