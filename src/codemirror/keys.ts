import { historyKeymap, insertNewline } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { applyFirstFix } from './checks/fixes.js';
import { formatQuery } from './commands/format.js';
import { submitQuery } from './commands/submit.js';
import { acceptChosen, escape, listKeymap } from './suggestions/commands.js';
import { textKeymap } from './text-keymap.js';

/** The key bindings. */
export const keys: Extension = [
  keymap.of([
    ...listKeymap,
    { key: 'Shift-Enter', run: (view) => view.state.readOnly || insertNewline(view) },
    { key: 'Mod-.', run: applyFirstFix },
    // On a Mac, Option with a letter types a character.
    { key: 'Shift-Alt-f', mac: 'Shift-Mod-f', run: formatQuery },
    ...textKeymap,
    ...historyKeymap,
  ]),
  // These two need the event, which a key binding does not get.
  EditorView.domEventHandlers({
    keydown(event, view) {
      if (event.isComposing) return false;
      if (event.key === 'Escape') return escape(view, event);
      return event.key === 'Enter' && (acceptChosen(view) || submitQuery(view));
    },
  }),
];
