import { useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { filterFor, filterOut, type ClickedValue } from '../../search-context/edit-filters.js';
import {
  createSearchContext,
  type SearchContext,
  type SearchSnapshot,
} from '../../search-context/search-context.js';
import { hasSameVariables, type SearchState } from '../../search-context/search-state.js';
import { readUrl, syncWithUrl, type UrlOptions } from '../../search-context/sync-with-url.js';
import { useBrowserLayoutEffect } from '../query-bar/use-styles.js';

/** The options of `useSearchContext`. The state in them is read once, but `variables` are followed. */
export interface SearchContextOptions extends Partial<SearchState> {
  /** Keeps the search in the page's URL, so that links, reloading and Back work. */
  url?: boolean | UrlOptions;
}

/** A dashboard's search and the ways to change it. The functions keep their identity. */
export interface Search extends SearchSnapshot, Pick<SearchContext, 'update' | 'refresh'> {
  /** Narrows the search to documents with a value, without duplicating a filter. */
  filterFor(field: string, value: ClickedValue): void;
  /** Narrows the search to documents without a value, without duplicating a filter. */
  filterOut(field: string, value: ClickedValue): void;
  /** The names of the URL's parameters that could not be read. Tell the user of them. */
  ignoredParams: readonly string[];
  /** The context itself, for code outside React. */
  context: SearchContext;
}

const NONE: readonly string[] = [];

function start(initial: Partial<SearchState>, url: UrlOptions | undefined) {
  const context = createSearchContext(initial);
  // A server cannot see the URL, so hydration starts from the defaults, as the HTML did.
  const serverSnapshot = context.getSnapshot();
  if (url && typeof document !== 'undefined') context.reset(readUrl(url).state);

  const editing =
    (edit: typeof filterFor): Search['filterFor'] =>
    (field, value) =>
      context.update(({ filters }) => ({ filters: edit(filters, field, value) }));
  const { update, refresh } = context;
  return {
    actions: {
      context,
      update,
      refresh,
      filterFor: editing(filterFor),
      filterOut: editing(filterOut),
    },
    getServerSnapshot: () => serverSnapshot,
  };
}

/**
 * Holds the query, filters and time range of a dashboard, with refresh and auto-refresh.
 *
 * @example
 * const search = useSearchContext({ timeRange: { from: 'now-24h', to: 'now' }, url: true });
 */
export function useSearchContext({ url = false, ...initial }: SearchContextOptions = {}): Search {
  const urlOptions = url === true ? {} : url || undefined;
  const [{ actions, getServerSnapshot }] = useState(() => start(initial, urlOptions));
  const { context } = actions;
  const snapshot = useSyncExternalStore(context.subscribe, context.getSnapshot, getServerSnapshot);
  const [ignoredParams, setIgnoredParams] = useState(NONE);

  const isInUrl = Boolean(url);
  const { part, prefix } = urlOptions ?? {};
  // Before the panels' effects, which may change the search and must not be undone by the URL.
  useBrowserLayoutEffect(() => {
    if (!isInUrl) return undefined;
    const onIgnored = (names: readonly string[]): void =>
      setIgnoredParams(names.length ? names : NONE);
    return syncWithUrl(context, { part, prefix, onIgnored });
  }, [context, isInUrl, part, prefix]);

  const { variables } = initial;
  const given = useRef(variables);
  useBrowserLayoutEffect(() => {
    // Only a change counts, so that variables written inline do not undo an `update`.
    if (hasSameVariables({ variables }, { variables: given.current })) return;
    given.current = variables;
    context.update({ variables: variables ?? {} });
  });

  return useMemo(
    () => ({ ...snapshot, ...actions, ignoredParams }),
    [snapshot, actions, ignoredParams],
  );
}
