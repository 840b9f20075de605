import { StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { effectIn, openList } from './effects.js';
import { ProviderCall, type Outcome, type ProviderStatus } from './provider-call.js';
import { settings } from './settings.js';

/** Reports what came of asking the provider for its index pattern. */
export const patternOutcome = StateEffect.define<Outcome<IndexPattern>>();

/** Whether a transaction gives the editor another provider. */
export function changesProvider({ state, startState }: Transaction): boolean {
  return state.facet(settings).provider !== startState.facet(settings).provider;
}

const loader = ViewPlugin.define((view: EditorView) => {
  const call = new ProviderCall<IndexPattern>();
  function load(): void {
    const { provider } = view.state.facet(settings);
    if (!provider) return call.stop();
    call.start(
      (signal) => provider.getIndexPattern(signal),
      (outcome) => view.dispatch({ effects: patternOutcome.of(outcome) }),
    );
  }
  function retries(tr: Transaction): boolean {
    const { status } = tr.startState.field(patternField, false) ?? {};
    const reason = effectIn(tr, openList);
    return status?.kind === 'failed' ? !!reason : !!status && reason === 'request';
  }
  load();
  return {
    update({ transactions }) {
      if (transactions.some((tr) => changesProvider(tr) || retries(tr))) load();
    },
    destroy: () => call.stop(),
  };
});

interface PatternState {
  answer?: IndexPattern;
  status?: ProviderStatus;
  /** Whether the answer is that of the provider before this one. */
  isStandIn?: boolean;
}

/** The provider's index pattern, or why it is not there. */
export const patternField: StateField<PatternState> = StateField.define<PatternState>({
  create: () => ({}),
  update(value, tr) {
    if (!changesProvider(tr)) return effectIn(tr, patternOutcome) ?? value;
    // The old fields stand in unless the new ones are slow, so that warnings do not flicker.
    return tr.state.facet(settings).provider ? { answer: value.answer, isStandIn: true } : {};
  },
  provide: () => loader,
});

/** The index pattern of an editor, once its provider has given it. */
export function getIndexPattern(state: EditorState): IndexPattern | undefined {
  return state.field(patternField).answer;
}

/** Whether the provider has been asked for its fields, and has neither given them nor failed. */
export function areFieldsComing(state: EditorState): boolean {
  const { answer, status, isStandIn = false } = state.field(patternField);
  return !!state.facet(settings).provider && (isStandIn || (!answer && status?.kind !== 'failed'));
}

/** Whether a transaction changes what a query is checked and completed against. */
export function changesContext({ state, startState }: Transaction): boolean {
  return (
    getIndexPattern(state) !== getIndexPattern(startState) ||
    state.facet(settings) !== startState.facet(settings)
  );
}
