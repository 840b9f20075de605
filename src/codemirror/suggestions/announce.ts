import { currentCompletions } from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { mention } from '../announcer.js';
import { label } from '../settings.js';
import { Timer } from '../timer.js';
import { isListShown, statusOf } from './status.js';
import { tabTarget } from './tab-target.js';

/** Screen readers hear of the list once it has stopped changing. */
const DELAY = 500;

function summaryOf(state: EditorState): string | undefined {
  const { length: count } = currentCompletions(state);
  if (!count) return statusOf(state);
  const target = tabTarget(state);
  const hint = target && label(state, 'tabHint', { label: target.label });
  return [statusOf(state) ?? label(state, 'suggestionCount', { count }), hint]
    .filter(Boolean)
    .join(' ');
}

/** Tells screen readers how many rows the list has and which one Tab takes, or the provider's status. */
export const listAnnouncements = ViewPlugin.define((view: EditorView) => {
  const timer = new Timer();
  let spoken: string | undefined;
  return {
    update({ state, startState, docChanged }) {
      if (!isListShown(state)) {
        spoken = undefined;
        return timer.stop();
      }
      const isSame =
        currentCompletions(state) === currentCompletions(startState) &&
        statusOf(state) === statusOf(startState);
      if (isSame && !docChanged) return;
      timer.start(DELAY, () => {
        const summary = summaryOf(view.state);
        if (summary && summary !== spoken)
          view.dispatch({ effects: mention.of((spoken = summary)) });
      });
    },
    destroy: () => timer.stop(),
  };
});
