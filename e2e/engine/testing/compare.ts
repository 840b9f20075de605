import { QueryError, type Matcher } from 'kql-query-bar/core';
import type { Outcome } from './engine.js';

/** What a matcher finds, in the shape of an engine's answer. */
export function outcomeInMemory(create: () => Matcher, documents: readonly object[]): Outcome {
  try {
    const matches = create();
    return { ids: documents.flatMap((document, id) => (matches(document) ? String(id) : [])) };
  } catch (error) {
    if (error instanceof QueryError) return { error: error.message };
    throw error;
  }
}

/** How two outcomes differ, if they do. Two refusals agree, whatever their words. */
export function difference(ours: Outcome, engine: Outcome): string | undefined {
  if (String(ours.ids ?? 'refused') === String(engine.ids ?? 'refused')) return undefined;
  if (!ours.ids) return `only we refuse: ${ours.error}`;
  if (!engine.ids) return `only the engine refuses: ${engine.error}`;
  const only = (a: string[], b: string[]) => a.filter((id) => !b.includes(id)).slice(0, 3);
  return `only we find [${only(ours.ids, engine.ids)}], only the engine [${only(engine.ids, ours.ids)}]`;
}
