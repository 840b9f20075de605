import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../query/diagnostic.js';
import { button, element } from '../dom/element.js';
import { fixKey } from '../dom/platform.js';
import { label } from '../settings.js';
import { applyFix, firstFix } from './fixes.js';

/**
 * Draws a diagnostic with a button for each fix.
 *
 * @param current Gives the diagnostic as it is when a button is pressed, since edits move it.
 */
export function diagnosticDom(
  view: EditorView,
  diagnostic: Diagnostic,
  current: () => Diagnostic | undefined = () => diagnostic,
): HTMLElement {
  const { state } = view;
  const { severity, message, fixes } = diagnostic;
  const buttons = (state.readOnly ? [] : fixes).map((fix, index) =>
    button(
      { class: 'kql-fix' },
      () => {
        const moved = current()?.fixes[index];
        // The button is about to go, and must not take the focus with it.
        view.focus();
        if (moved) applyFix(view, moved);
      },
      element('span', '', fix.label),
      fix === firstFix(state) &&
        element('span', { class: 'kql-key', 'aria-hidden': 'true' }, fixKey()),
    ),
  );
  const icon = element('span', {
    class: 'kql-icon',
    role: 'img',
    'aria-label': label(state, severity),
  });
  return element(
    'div',
    { class: 'kql-problem', 'data-severity': severity },
    element('span', 'kql-problem-text', icon, element('span', { dir: 'auto' }, message)),
    ...buttons,
  );
}
