import {
  ViewPlugin,
  closeHoverTooltips,
  hasHoverTooltips,
  type EditorView,
} from '@codemirror/view';
import { takeEscape } from './dom/take-escape.js';
import { closeSuggestions } from './suggestions/commands.js';
import { offerField } from './suggestions/state.js';

/** Closes the hover card, wherever the focus is, or else the list. Returns whether either was shown. */
function closeTopmost(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return closeSuggestions(view) && view.hasFocus;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

/** Lets Escape close a hover card or the list, and nothing else. */
export const escapeKey = ViewPlugin.define((view: EditorView) => {
  let stopListening: (() => void) | undefined;
  return {
    update({ state }) {
      if (state.field(offerField) || hasHoverTooltips(state)) {
        stopListening ??= takeEscape(view.dom, () => closeTopmost(view));
      } else {
        stopListening?.();
        stopListening = undefined;
      }
    },
    destroy: () => stopListening?.(),
  };
});
