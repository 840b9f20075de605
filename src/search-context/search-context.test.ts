import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createSearchContext, type SearchRequest } from './search-context.js';
import type { SearchState } from './search-state.js';

const kql = (query: string) => ({ query, language: 'kuery' as const });
const wait = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);
let page: EventTarget & { hidden: boolean };

function setHidden(hidden: boolean) {
  page.hidden = hidden;
  page.dispatchEvent(new Event('visibilitychange'));
}

/** A context with a panel for each duration. The panels ignore their signals, as some do. */
function setUp(durations: number[], initial?: Partial<SearchState>) {
  const context = createSearchContext(initial);
  const calls: (SearchRequest & { signal: AbortSignal })[] = [];
  const answers: unknown[] = [];
  let loaded = -1;
  function loadPanels() {
    if (loaded === context.getSnapshot().revision) return;
    loaded = context.getSnapshot().revision;
    for (const duration of durations) {
      context.load(
        (request, signal) => {
          calls.push({ ...request, signal });
          return new Promise((resolve) => setTimeout(resolve, duration, request.query.query));
        },
        (outcome) => answers.push(outcome.status === 'fulfilled' && outcome.value),
      );
    }
  }
  const stop = context.subscribe(loadPanels);
  loadPanels();
  return { context, calls, answers, stop, starts: () => calls.map(({ now }) => now) };
}

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  page = Object.assign(new EventTarget(), { hidden: false });
  vi.stubGlobal('document', page);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('createSearchContext', () => {
  it('aborts a load when the search changes, and drops its answer', async () => {
    const { context, calls, answers } = setUp([100], { query: kql('old') });
    context.update({ query: kql('new') });
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(context.getSnapshot().isLoading).toBe(true);
    await wait(100);
    expect(answers).toEqual(['new']);
    expect(context.getSnapshot().isLoading).toBe(false);
  });

  it('searches again for a submitted query, but not for equal filters or a new interval', () => {
    const { context, calls } = setUp([100]);
    context.update({
      filters: [],
      timeRange: { to: 'now', from: 'now-15m' },
      refreshInterval: 500,
    });
    expect(calls).toHaveLength(1);
    context.update(({ query }) => ({ query }));
    expect(calls).toHaveLength(2);
  });

  it('takes only the search from a saved query, and resets to its defaults', () => {
    const context = createSearchContext({ indexPattern: 'logs' });
    const saved = { id: 'a', query: kql('a'), indexPattern: undefined };
    context.update(saved);
    const snapshot = { ...context.defaults, isLoading: false };
    expect(context.getSnapshot()).toEqual({ ...snapshot, query: kql('a'), revision: 1 });
    context.reset();
    expect(context.getSnapshot()).toEqual({ ...snapshot, revision: 2 });
  });

  it('counts the interval from the slowest panel', async () => {
    const { starts } = setUp([10, 2500], { refreshInterval: 1000 });
    await wait(7000);
    expect(starts()).toEqual([0, 0, 3500, 3500, 7000, 7000]);
  });

  it('makes one later refresh of those asked for during a load', async () => {
    const { context, starts, answers } = setUp([100]);
    context.refresh();
    context.refresh();
    await wait(1000);
    expect(starts()).toEqual([0, 100]);
    expect(answers).toHaveLength(2);
  });

  it('pauses while the tab is hidden, and catches up once', async () => {
    const { starts } = setUp([100], { refreshInterval: 1000 });
    setHidden(true);
    await wait(60_000);
    setHidden(false);
    await wait(200);
    setHidden(true);
    setHidden(false);
    expect(starts()).toEqual([0, 60_000]);
  });

  it('stops at an interval of 0, with the last listener, and never overflows a timer', async () => {
    const [off, left] = [setUp([1], { refreshInterval: 50 }), setUp([1], { refreshInterval: 50 })];
    const rare = setUp([1], { refreshInterval: 2 ** 40 });
    await wait(10);
    off.context.update({ refreshInterval: 0 });
    left.stop();
    await wait(1000);
    expect([off, left, rare].map(({ context }) => context.getSnapshot().revision)).toEqual([
      0, 0, 0,
    ]);
  });

  it('gives a panel that comes later the same now', async () => {
    const { context } = setUp([10]);
    await wait(500);
    const loader = vi.fn();
    context.load(loader, vi.fn());
    expect(loader.mock.calls[0]![0].now).toBe(0);
  });

  it('reports a loader that throws, and is not held up by it or by a cancelled one', async () => {
    const context = createSearchContext();
    const [failed, cancelled] = [vi.fn(), vi.fn()];
    context.load(() => JSON.parse('{'), failed);
    context.load(() => new Promise(vi.fn()), cancelled)();
    await wait(0);
    expect(failed).toHaveBeenCalledWith({ status: 'rejected', reason: expect.any(SyntaxError) });
    expect(cancelled).not.toHaveBeenCalled();
    expect(context.getSnapshot().isLoading).toBe(false);
  });
});
