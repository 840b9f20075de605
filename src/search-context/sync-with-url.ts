import type { SearchContext } from './search-context.js';
import {
  fromSearchParams,
  PARAM_NAMES,
  toSearchParams,
  type ParsedSearchParams,
  type SearchParamsOptions,
} from './search-params.js';
import { isSameSearch } from './search-state.js';

/** Where a search is kept in the page's URL. */
export interface UrlOptions extends SearchParamsOptions {
  /** After `?`, or after `#`, which no server sees or limits in length. Default `search`. */
  part?: 'search' | 'hash';
}

/** The options of `syncWithUrl`. */
export interface SyncOptions extends UrlOptions {
  /** Gets the names of the URL's unreadable parameters, each time that the search in it changes. */
  onIgnored?: (names: readonly string[]) => void;
}

const paramsIn = (part: 'search' | 'hash'): URLSearchParams =>
  new URLSearchParams(location[part].slice(1));

/** Reads the search in the page's URL. */
export function readUrl({ part = 'search', prefix }: UrlOptions): ParsedSearchParams {
  return fromSearchParams(paramsIn(part), { prefix });
}

/**
 * Reads the page's URL into a context, and keeps the two in step. Each new search is an entry in
 * the browser's history, and other parameters are left alone. Returns a way to stop.
 */
export function syncWithUrl(context: SearchContext, options: SyncOptions = {}): () => void {
  const { part = 'search', prefix = '', onIgnored } = options;
  const names = PARAM_NAMES.map((name) => prefix + name);
  const ownValues = (): string => JSON.stringify(names.map((name) => paramsIn(part).get(name)));
  let shown = context.getSnapshot();
  let seenValues: string | undefined;
  /** The path of the page where a change is waiting to be written. */
  let changedAt: string | undefined;
  let isStopped = false;

  function read(): void {
    if (isStopped || ownValues() === seenValues) return;
    seenValues = ownValues();
    const { state, ignored } = readUrl(options);
    context.reset(state);
    shown = context.getSnapshot();
    onIgnored?.(ignored);
  }

  function write(): void {
    const isSamePage = changedAt === location.pathname;
    changedAt = undefined;
    const state = context.getSnapshot();
    const isNewSearch = !isSameSearch(state, shown);
    if (!isSamePage || (!isNewSearch && state.refreshInterval === shown.refreshInterval)) return;
    const params = paramsIn(part);
    for (const name of names) params.delete(name);
    for (const [name, value] of toSearchParams(state, { prefix })) params.set(name, value);
    shown = state;
    try {
      const url = new URL(location.href);
      url[part] = params.toString();
      history[isNewSearch ? 'pushState' : 'replaceState'](history.state, '', url);
    } catch (error) {
      // Browsers refuse very long URLs and very frequent changes. The search itself goes on.
      return console.warn('The search could not be written to the URL.', error);
    }
    seenValues = ownValues();
    onIgnored?.([]);
  }

  // Waiting makes one history entry of the changes that one event brings.
  const unsubscribe = context.subscribe(() => {
    changedAt ??= location.pathname;
    queueMicrotask(write);
  });
  // Only the Navigation API tells of a router's `pushState`, which may come in mid-render.
  const { navigation } = globalThis as { navigation?: EventTarget };
  const readSoon = (): void => queueMicrotask(read);
  navigation?.addEventListener('currententrychange', readSoon);
  addEventListener('popstate', read);
  read();

  return () => {
    write();
    isStopped = true;
    unsubscribe();
    navigation?.removeEventListener('currententrychange', readSoon);
    removeEventListener('popstate', read);
  };
}
