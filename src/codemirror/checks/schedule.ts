import type { EditorState } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { rest } from '../effects.js';
import { getIndexPattern, patternField } from '../index-pattern.js';
import { settings } from '../settings.js';
import { Timer } from '../timer.js';
import { checksField, warningChecks } from './state.js';

const DEFAULT_DELAY = 700;

/** Without fields to wait for, the host's first report is the whole one. */
function awaitsOnlyChecks(state: EditorState): boolean {
  return (
    !!state.facet(warningChecks).isLoading &&
    !state.facet(settings).provider &&
    state.doc.length > 0
  );
}

/** Checks the text after a pause, and tells the host when the diagnostics change. */
export const checkSchedule = ViewPlugin.define((view: EditorView) => {
  const timer = new Timer();
  let reported: string | undefined;
  let isDestroyed = false;

  function report(): void {
    if (isDestroyed || awaitsOnlyChecks(view.state)) return;
    const { diagnostics, isStale } = view.state.field(checksField);
    const summary = JSON.stringify(diagnostics);
    if (isStale || summary === reported) return;
    reported = summary;
    view.state.facet(settings).onDiagnostics?.(diagnostics);
  }

  function schedule(): void {
    const { isStale, isWriting } = view.state.field(checksField);
    const { checkDelay = DEFAULT_DELAY } = view.state.facet(settings);
    timer.stop();
    // After the update, so that the host may dispatch.
    if (!isStale) queueMicrotask(report);
    else
      timer.start(isWriting ? checkDelay : 0, () => view.dispatch({ effects: rest.of('pause') }));
  }

  schedule();
  return {
    update({ state, startState }) {
      const before = startState.field(checksField, false);
      if (state.field(checksField) === before) return;
      // While a new provider is slow, its missing fields clear the warnings. Reporting that would
      // make a host that creates a provider in each render loop for ever.
      const lostFields = before && getIndexPattern(startState) && !getIndexPattern(state);
      if (!lostFields || state.field(patternField).status?.kind !== 'slow') schedule();
    },
    destroy() {
      isDestroyed = true;
      timer.stop();
    },
  };
});
