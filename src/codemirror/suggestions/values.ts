import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { ValueSuggestion } from '../../index-pattern/provider.js';
import { effectIn, openList } from '../effects.js';
import { changesProvider } from '../index-pattern.js';
import { ProviderCall } from '../provider-call.js';
import { settings } from '../settings.js';
import { listField, scopeOf, valuesOutcome } from './state.js';

const DEBOUNCE = 150;
const CACHE_SIZE = 100;
/** Counts go out of date, and so does what a relative time range selects. */
const CACHE_LIFETIME = 60_000;

/** Asks the provider for the values that the list waits for. */
export const valueFetcher = ViewPlugin.define((view: EditorView) => {
  const call = new ProviderCall<readonly ValueSuggestion[]>();
  const cache = new Map<string, { answer: readonly ValueSuggestion[]; expires: number }>();
  let wanted: string | undefined;

  function remember(key: string, answer: readonly ValueSuggestion[]): void {
    cache.delete(key);
    cache.set(key, { answer, expires: Date.now() + CACHE_LIFETIME });
    const [oldest = key] = cache.keys();
    if (cache.size > CACHE_SIZE) cache.delete(oldest);
  }

  return {
    update({ state, startState, transactions }) {
      const list = state.field(listField);
      const before = startState.field(listField, false);
      const isNewProvider = transactions.some(changesProvider);
      if (isNewProvider) cache.clear();
      if (list?.plan === before?.plan) return;

      const { provider } = state.facet(settings);
      const getValues = provider?.getValues?.bind(provider);
      const request = list?.plan?.values?.request;
      const key = request && JSON.stringify([request.prefix, request.limit, scopeOf(request)]);
      // A list that was opened afresh has dropped its status, so the call starts afresh too.
      const isRetry = !!before?.trouble && !list?.trouble;
      if (key === wanted && !isRetry && !isNewProvider) return;
      wanted = key;
      if (!getValues || !request || !key) return call.stop();

      const entry = cache.get(key);
      const cached = entry && entry.expires > Date.now() ? entry.answer : undefined;
      const isAskedFor = transactions.some((tr) => effectIn(tr, openList) === 'request');
      call.start(
        async (signal) => cached ?? [...(await getValues(request, signal))],
        (outcome) => {
          if ('answer' in outcome && !cached) remember(key, outcome.answer);
          view.dispatch({ effects: valuesOutcome.of(outcome) });
        },
        cached || isAskedFor ? 0 : DEBOUNCE,
      );
    },
    destroy: () => call.stop(),
  };
});
