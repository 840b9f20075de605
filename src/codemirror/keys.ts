import { historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { applyFirstFix } from './checks/fixes.js';
import { nextDiagnostic, previousDiagnostic } from './checks/step.js';
import { formatQuery } from './commands/format.js';
import { submitQuery } from './commands/submit.js';
import { escapeKey } from './escape.js';
import { acceptChosen, listKeymap } from './suggestions/commands.js';

/** The key bindings. */
export const keys: Extension = [
  keymap.of([
    ...listKeymap,
    { key: 'Shift-Enter', run: (view) => view.state.readOnly || insertNewline(view) },
    { key: 'Alt-Enter', run: applyFirstFix },
    { key: 'Mod-.', run: applyFirstFix },
    { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
    // On a Mac, Option with a letter types a character.
    { key: 'Shift-Alt-f', mac: 'Shift-Mod-f', run: formatQuery },
    ...standardKeymap.filter(({ key }) => key !== 'Enter'),
    ...historyKeymap,
  ]),
  // Not a key binding, which could not tell the Enter that ends an IME composition.
  EditorView.domEventHandlers({
    keydown: ({ key, altKey, isComposing }, view) =>
      key === 'Enter' && !isComposing && (altKey || acceptChosen(view) || submitQuery(view)),
  }),
  escapeKey,
];
