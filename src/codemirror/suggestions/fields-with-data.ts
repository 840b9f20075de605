import { StateEffect, StateField } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { effectIn } from '../effects.js';
import { changesProvider } from '../index-pattern.js';
import { ProviderCall } from '../provider-call.js';
import { settings } from '../settings.js';

const found = StateEffect.define<ReadonlySet<string>>();

/** Asks once for each provider, when the bar is first used. After a failure the usual order stays. */
const loader = ViewPlugin.define((view: EditorView) => {
  const call = new ProviderCall<ReadonlySet<string>>();
  let hasAsked = false;
  return {
    update({ state, transactions }) {
      if (transactions.some(changesProvider)) {
        call.stop();
        hasAsked = false;
      }
      const { provider } = state.facet(settings);
      if (hasAsked || !provider?.getFieldsWithData || state.readOnly || !view.hasFocus) return;
      hasAsked = true;
      call.start(
        async (signal) => new Set(await provider.getFieldsWithData?.(signal)),
        (outcome) => 'answer' in outcome && view.dispatch({ effects: found.of(outcome.answer) }),
      );
    },
    destroy: () => call.stop(),
  };
});

/** The names of the fields that hold data, once the provider has given them. */
export const fieldsWithDataField = StateField.define<ReadonlySet<string> | undefined>({
  create: () => undefined,
  update: (names, tr) => (changesProvider(tr) ? undefined : (effectIn(tr, found) ?? names)),
  provide: () => loader,
});
