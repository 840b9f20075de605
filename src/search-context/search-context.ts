import {
  DEFAULT_STATE,
  hasSameVariables,
  isSameSearch,
  withChanges,
  type SearchState,
} from './search-state.js';

/** The state of a search context at one moment. */
export interface SearchSnapshot extends SearchState {
  /** Rises each time that the panels must load again. */
  revision: number;
  /** Whether any panel is loading. */
  isLoading: boolean;
}

/** What a panel is asked to load. */
export interface SearchRequest extends Omit<SearchState, 'refreshInterval'> {
  /** The time that `now` stands for, in milliseconds. It is the same for every panel. */
  now: number;
}

/** Fetches a panel's data. The signal is aborted when the answer is no longer wanted. */
export type Loader<Data> = (request: SearchRequest, signal: AbortSignal) => Data | Promise<Data>;

/** Changes to a search, or a function that gives them from the present state. */
export type SearchChanges = Partial<SearchState> | ((state: SearchState) => Partial<SearchState>);

/** The search that the panels of a dashboard share. */
export interface SearchContext {
  /** The state that the context started with. */
  readonly defaults: SearchState;
  /** The present state. The object stays the same one until something changes. */
  getSnapshot(): SearchSnapshot;
  /** Calls a listener after each change. Auto-refresh runs while there is one. */
  subscribe(listener: () => void): () => void;
  /** Changes the search, and aborts what is loading. Giving `query` always searches again. */
  update(changes: SearchChanges): void;
  /** Goes back to the defaults, with some changes. The variables stay. */
  reset(changes?: Partial<SearchState>): void;
  /** Loads the same search again, as soon as no panel is loading and the tab is visible. */
  refresh(): void;
  /** Runs a loader once. Unless aborted, `onSettled` gets the outcome. Returns a way to abort. */
  load<Data>(
    loader: Loader<Data>,
    onSettled: (outcome: PromiseSettledResult<Data>) => void,
  ): () => void;
}

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Creates the shared search of a dashboard, for any framework. In React, use `useSearchContext`.
 *
 * @example
 * const context = createSearchContext({ refreshInterval: 30_000 });
 * context.update({ query: { query: 'response:404', language: 'kuery' } });
 */
export function createSearchContext(initial: Partial<SearchState> = {}): SearchContext {
  const defaults = withChanges(DEFAULT_STATE, initial);
  const page = globalThis.document as Document | undefined;
  const listeners = new Set<() => void>();
  const running = new Set<AbortController>();
  let snapshot: SearchSnapshot = { ...defaults, revision: 0, isLoading: false };
  let now: number | undefined;
  let isRefreshDue = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** The interval counts from the last answer, so a slow engine gets its rest too. */
  function schedule(): void {
    clearTimeout(timer);
    if (listeners.size && !running.size && snapshot.refreshInterval > 0) {
      timer = setTimeout(refreshWhenFree, Math.min(snapshot.refreshInterval, MAX_DELAY));
    }
  }

  function publish(changes: Partial<SearchSnapshot> = {}): void {
    snapshot = { ...snapshot, ...changes, isLoading: running.size > 0 };
    schedule();
    for (const listener of [...listeners]) listener();
  }

  function startRevision(state?: SearchState): void {
    const stale = [...running];
    running.clear();
    isRefreshDue = false;
    now = undefined;
    for (const controller of stale) controller.abort();
    publish({ ...state, revision: snapshot.revision + 1 });
  }

  function refreshIfDue(): void {
    if (isRefreshDue && !running.size && !page?.hidden) startRevision();
  }

  function refreshWhenFree(): void {
    isRefreshDue = true;
    refreshIfDue();
  }

  function finish(controller: AbortController): void {
    if (!running.delete(controller) || running.size) return;
    publish();
    refreshIfDue();
  }

  function change(state: SearchState, isSubmitted: boolean): void {
    const isSame = isSameSearch(state, snapshot) && hasSameVariables(state, snapshot);
    if (isSubmitted || !isSame) return startRevision(state);
    const { refreshInterval } = state;
    if (refreshInterval !== snapshot.refreshInterval) publish({ refreshInterval });
  }

  return {
    defaults,
    getSnapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      if (listeners.size === 1) {
        page?.addEventListener('visibilitychange', refreshIfDue);
        schedule();
      }
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        page?.removeEventListener('visibilitychange', refreshIfDue);
        schedule();
      };
    },
    update(changes) {
      const given = typeof changes === 'function' ? changes(snapshot) : changes;
      change(withChanges(snapshot, given), Boolean(given.query));
    },
    reset: (changes = {}) =>
      change(withChanges({ ...defaults, variables: snapshot.variables }, changes), false),
    refresh: refreshWhenFree,
    load(loader, onSettled) {
      const controller = new AbortController();
      const { query, filters, timeRange, indexPattern, variables } = snapshot;
      const request = {
        query,
        filters,
        timeRange,
        indexPattern,
        ...(variables && { variables }),
        now: (now ??= Date.now()),
      };
      running.add(controller);
      if (running.size === 1) publish();
      const work = async () => loader(request, controller.signal);
      void Promise.allSettled([work()]).then(([outcome]) => {
        try {
          if (!controller.signal.aborted) onSettled(outcome);
        } finally {
          finish(controller);
        }
      });
      return () => {
        if (running.has(controller)) controller.abort();
        finish(controller);
      };
    },
  };
}
