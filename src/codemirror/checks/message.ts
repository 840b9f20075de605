import type { EditorState } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../query/diagnostic.js';
import { element } from '../dom/element.js';
import { idOf } from '../dom/ids.js';
import { effectIn, rest } from '../effects.js';
import { label, settings } from '../settings.js';
import { isListShown } from '../suggestions/status.js';
import { Timer } from '../timer.js';
import { diagnosticDom } from './diagnostic-dom.js';
import { firstFix, foremost } from './fixes.js';
import { checksField, flagged } from './state.js';

/** A message moves what is under it, which must not happen between a press and its click. */
const DELAY_AFTER_BLUR = 300;

/** The diagnostic to spell out under the bar. */
function messageOf(state: EditorState): Diagnostic | undefined {
  const { head } = state.selection.main;
  // Someone who is choosing a value from the list need not be told that it is missing.
  const isChoosing = state.field(checksField).isWriting && isListShown(state);
  const isElsewhere = ({ from, to }: Diagnostic): boolean =>
    from > head || state.sliceDoc(Math.min(to, head), head).trim() !== '';
  return foremost(state, isChoosing ? flagged(state).filter(isElsewhere) : flagged(state));
}

/** The message under the bar, with its fixes. Screen readers announce it as it changes. */
export const message = ViewPlugin.define((view: EditorView) => {
  const id = idOf(view.state, 'message');
  const dom = element('div', { id, class: 'kql-message', 'aria-live': 'polite' });
  const timer = new Timer();
  let drawn: string | undefined;

  function draw(): void {
    const { state } = view;
    const { container = view.dom, labels } = state.facet(settings);
    if (dom.parentNode !== container) container.append(dom);
    const shown = messageOf(state);
    const count = flagged(state).filter(
      (each) => each !== shown && each.severity !== 'info',
    ).length;
    const fixes = shown?.fixes.map((fix) => [fix.label, fix === firstFix(state)]);
    // Drawing the same again would repeat the announcement, and drop the focus from a button.
    const content = shown && JSON.stringify([shown.severity, shown.message, fixes, count, labels]);
    if (content === drawn) return;
    drawn = content;
    if (!shown) return dom.replaceChildren();
    const problem = diagnosticDom(view, shown, () => messageOf(view.state));
    if (count) problem.append(element('span', 'kql-more', label(state, 'moreProblems', { count })));
    dom.replaceChildren(problem);
  }

  let isHeld = false;
  draw();
  return {
    update({ transactions, docChanged }) {
      const reason = transactions.map((tr) => effectIn(tr, rest)).findLast(Boolean);
      if (reason || docChanged) isHeld = reason === 'blur';
      if (reason === 'blur') {
        timer.start(DELAY_AFTER_BLUR, () => {
          isHeld = false;
          draw();
        });
      }
      if (!isHeld && transactions.length) draw();
    },
    destroy() {
      timer.stop();
      dom.remove();
    },
  };
});
