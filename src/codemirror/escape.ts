import {
  ViewPlugin,
  closeHoverTooltips,
  hasHoverTooltips,
  type EditorView,
} from '@codemirror/view';
import { closeSuggestions } from './suggestions/commands.js';
import { offerField } from './suggestions/state.js';

/** Closes the hover card, wherever the focus is, or else the list. Returns whether either was shown. */
function closeTopmost(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return closeSuggestions(view) && view.hasFocus;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

/**
 * Lets Escape close a hover card or the list, and nothing else. It listens on the window, since
 * some dialogs, such as Radix's, take the key on the document before it reaches the text box.
 */
export const escapeKey = ViewPlugin.define((view: EditorView) => {
  let listening: Window | null = null;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !closeTopmost(view)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function listenOn(window: Window | null): void {
    if (window === listening) return;
    listening?.removeEventListener('keydown', onKeyDown, true);
    listening = window;
    listening?.addEventListener('keydown', onKeyDown, true);
  }

  return {
    update({ state }) {
      const isNeeded = !!state.field(offerField) || hasHoverTooltips(state);
      listenOn(isNeeded ? view.dom.ownerDocument.defaultView : null);
    },
    destroy: () => listenOn(null),
  };
});
