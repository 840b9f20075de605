import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { ValueSuggestion } from '../../index-pattern/provider.js';
import { effectIn, openList } from '../effects.js';
import { changesProvider } from '../index-pattern.js';
import { ProviderCall } from '../provider-call.js';
import { settings } from '../settings.js';
import { offerField, valuesOutcome } from './state.js';
import { ValueCache } from './value-cache.js';

const DEFAULT_DELAY = 150;

/** Asks the provider for the values that the list waits for. */
export const valueFetcher = ViewPlugin.define((view: EditorView) => {
  const call = new ProviderCall<readonly ValueSuggestion[]>();
  let cache = new ValueCache(view.state.facet(settings).provider);
  let wanted: string | undefined;

  return {
    update({ state, startState, transactions }) {
      const offer = state.field(offerField);
      const before = startState.field(offerField, false);
      const { provider, fetchDelay = DEFAULT_DELAY } = state.facet(settings);
      const isNewProvider = transactions.some(changesProvider);
      if (isNewProvider) cache = new ValueCache(provider);
      if (offer?.plan === before?.plan) return;

      const values = offer?.plan?.values;
      // A list that was opened afresh has dropped its status, so the call starts afresh too.
      const isRetry = !!before?.status && !offer?.status;
      if (values?.key === wanted && !isRetry && !isNewProvider) return;
      wanted = values?.key;
      if (!values || !provider?.getValues) return call.stop();

      const isAskedFor = transactions.some((tr) => effectIn(tr, openList) === 'request');
      call.start(
        (signal) => values.fetch((request) => cache.get(request, signal)),
        (outcome) => view.dispatch({ effects: valuesOutcome.of(outcome) }),
        isAskedFor || cache.has(values.request) ? 0 : fetchDelay,
      );
    },
    destroy: () => call.stop(),
  };
});
