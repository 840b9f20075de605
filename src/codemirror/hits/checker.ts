import type { EditorState } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import { canCount } from '../../index-pattern/provider.js';
import { announce } from '../announcer.js';
import { foremost } from '../checks/fixes.js';
import { repeatMessage } from '../checks/message.js';
import { effectIn } from '../effects.js';
import { ProviderCall, type Outcome } from '../provider-call.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import { hitsText } from './hits-text.js';
import { diagnosticsOf, getHits, hitsOutcome, searchKey, submission } from './state.js';

/** The host's own search goes first, and text that is only typed through costs no request. */
const DELAY = 100;

async function diagnoseState(
  state: EditorState,
  signal: AbortSignal,
): Promise<Diagnosis | undefined> {
  const { provider, options, filters, timeRange } = state.facet(settings);
  if (!canCount(provider)) return undefined;
  const { runDiagnosis } = await import('../../diagnose/run-diagnosis.js');
  // The bar writes its other counts as the browser does.
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  const search = { ...options, filters, timeRange, locale, signal };
  return runDiagnosis(getQuery(state), provider, search);
}

/** Diagnoses the search whenever the text is the one that was searched. A failure shows nothing. */
export const hitsChecker = ViewPlugin.define((view: EditorView) => {
  const call = new ProviderCall<Diagnosis | undefined>();
  let wanted: string | undefined;
  /** Whether the user has submitted, and waits to hear what came of it. */
  let isAskedFor = false;
  /** Whether the host has searched again since the last answer, perhaps while other text was shown. */
  let isOutdated = false;

  function report(key: string, outcome: Outcome<Diagnosis | undefined>): void {
    if ('status' in outcome && outcome.status.kind === 'slow') return;
    isOutdated = false;
    const diagnosis = 'answer' in outcome ? outcome.answer : undefined;
    const hasHost = !!view.state.facet(settings).onRepair;
    const hits = diagnosis && { key, diagnosis, diagnostics: diagnosticsOf(diagnosis, hasHost) };
    view.dispatch({ effects: hitsOutcome.of(hits ?? null) });
    if (!hits || !isAskedFor) return;
    isAskedFor = false;
    const shown = foremost(view.state);
    if (shown && hits.diagnostics.includes(shown)) repeatMessage(view);
    else view.dispatch({ effects: announce.of(`${hitsText(view.state, hits.diagnosis)}.`) });
  }

  function follow(state: EditorState, isAgain: boolean): void {
    const key = searchKey(state);
    isOutdated ||= isAgain;
    if (key === wanted && !isAgain) return;
    wanted = key;
    if (key === undefined || (getHits(state) && !isOutdated)) return call.stop();
    call.start(
      (signal) => diagnoseState(view.state, signal),
      (outcome) => report(key, outcome),
      DELAY,
    );
  }

  follow(view.state, false);
  return {
    update({ state, startState, transactions, docChanged }) {
      const [now, before] = [state.facet(settings), startState.facet(settings)];
      const isSubmitted = transactions.some((tr) => effectIn(tr, submission));
      if (!isSubmitted && now === before && getQuery(state) === getQuery(startState)) return;
      isAskedFor = isSubmitted || (isAskedFor && !docChanged);
      const isAgain = now.provider !== before.provider || now.revision !== before.revision;
      follow(state, isSubmitted || isAgain);
    },
    destroy: () => call.stop(),
  };
});
