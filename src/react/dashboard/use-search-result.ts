import { useEffect, useRef, useState } from 'react';
import type { Loader } from '../../search-context/search-context.js';
import type { Search } from './use-search-context.js';

/** Where a panel's loading stands. */
export interface SearchResult<Data> {
  /** The latest answer. It stays while the next one loads, and goes if that one fails. */
  data: Data | undefined;
  /** What the latest load threw, until another succeeds. */
  error: unknown;
  isLoading: boolean;
}

interface Answer<Data> {
  revision: number;
  key: unknown;
  outcome: PromiseSettledResult<Data>;
}

/**
 * Loads a panel's data: at first, for each change of the search, and on each refresh.
 *
 * @param loader May be written inline. A new function alone loads nothing.
 * @param key Stands for the panel's own inputs, such as its field or page. A new key loads again.
 *
 * @example
 * const { data, error } = useSearchResult(search, ({ query, filters, timeRange }, signal) =>
 *   count(buildEsQuery(pattern, query, filters, { timeRange }), signal),
 * );
 */
export function useSearchResult<Data>(
  { context, revision }: Pick<Search, 'context' | 'revision'>,
  loader: Loader<Data>,
  key?: string | number | boolean,
): SearchResult<Data> {
  const [answer, setAnswer] = useState<Answer<Data>>();
  const latestLoader = useRef(loader);
  useEffect(() => {
    latestLoader.current = loader;
  });

  useEffect(() => {
    // A render for a later revision is on its way, as after hydrating a page with a URL to read.
    if (context.getSnapshot().revision !== revision) return undefined;
    return context.load(latestLoader.current, (outcome) => setAnswer({ revision, key, outcome }));
  }, [context, revision, key]);

  const outcome = answer?.outcome;
  return {
    data: outcome?.status === 'fulfilled' ? outcome.value : undefined,
    error: outcome?.status === 'rejected' ? outcome.reason : undefined,
    isLoading: answer?.revision !== revision || !Object.is(answer.key, key),
  };
}
