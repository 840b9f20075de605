import { StateEffect, StateField } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { effectIn, rest } from '../effects.js';
import { loadChunk } from '../load-chunk.js';
import { label } from '../settings.js';
import { ownNote, warningChecks, type WarningChecks } from './state.js';

/** Once one editor has them, the next starts with them. */
let loaded: WarningChecks | undefined;

/** Spares later editors the load. */
export function provideWarnings(findWarnings: WarningChecks['findWarnings']): void {
  loaded = { findWarnings };
}

const outcome = StateEffect.define<WarningChecks>();

const loader = ViewPlugin.define((view: EditorView) => {
  let isBusy = false;
  let isDestroyed = false;

  async function load(): Promise<void> {
    if (isBusy || view.state.facet(warningChecks).findWarnings) return;
    isBusy = true;
    const checks = await loadChunk(() => import('../../check/warnings.js'), 'findWarnings').catch(
      () => undefined,
    );
    isBusy = false;
    if (checks) provideWarnings(checks);
    if (isDestroyed) return;
    const note = checks ? [] : [ownNote('checks-failed', label(view.state, 'checksFailed'))];
    view.dispatch({ effects: [outcome.of(loaded ?? {}), ...note] });
  }

  void load();
  return {
    update({ transactions }) {
      // After a failure, it tries again whenever typing rests.
      if (transactions.some((tr) => effectIn(tr, rest))) void load();
    },
    destroy: () => void (isDestroyed = true),
  };
});

/**
 * Loads the checks for warnings while the provider loads the fields, which most of them need. They
 * are a tenth of the bar's code. Errors are found without them.
 */
export const loadWarnings = StateField.define<WarningChecks>({
  create: () => loaded ?? { isLoading: true },
  update: (checks, tr) => effectIn(tr, outcome) ?? checks,
  provide: (field) => [warningChecks.from(field), loader],
});
