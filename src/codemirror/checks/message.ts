import type { EditorState } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../query/diagnostic.js';
import { announce } from '../announcer.js';
import { button, element } from '../dom/element.js';
import { messageId } from '../dom/ids.js';
import { fixKey } from '../dom/platform.js';
import { effectIn, rest } from '../effects.js';
import { label, settings } from '../settings.js';
import { Timer } from '../timer.js';
import { diagnosticDom } from './diagnostic-dom.js';
import { firstFix, foremost } from './fixes.js';
import { flagged } from './flagged.js';
import { inTextOrder, step, steppedField } from './step.js';

/** A message moves what is under it, which must not happen between a press and its click. */
const DELAY_AFTER_BLUR = 300;

/** The message as a screen reader says it: the problem first, then the fix and its key. */
function spokenMessage(state: EditorState): string | undefined {
  const shown = foremost(state);
  if (!shown) return undefined;
  const fix = shown.fixes.find((each) => each === firstFix(state));
  const hint = fix ? ` ${label(state, 'fixHint', { key: fixKey(), fix: fix.label })}` : '';
  return `${label(state, shown.severity)}: ${shown.message}${hint}`;
}

/** Has screen readers say the message, even if it has not changed. */
export function repeatMessage(view: EditorView): void {
  const text = spokenMessage(view.state);
  if (text) view.dispatch({ effects: announce.of(text) });
}

/** The text of the button that steps on: how many more diagnostics there are, or which this is. */
function stepText(state: EditorState, shown: Diagnostic): string | undefined {
  const all = inTextOrder(state);
  if (state.field(steppedField) && all.length > 1) {
    return label(state, 'position', { number: all.indexOf(shown) + 1, count: all.length });
  }
  const count = flagged(state).filter((each) => each !== shown && each.severity !== 'info').length;
  return count ? label(state, 'moreProblems', { count }) : undefined;
}

function stepButton(view: EditorView, text: string): HTMLElement {
  const title = label(view.state, 'nextDiagnostic');
  const stepOn = (): void => {
    const current = foremost(view.state);
    // The button is about to be drawn again, and must not take the focus with it.
    view.focus();
    step(view, 1, current);
  };
  return button({ class: 'kql-more', title, 'aria-keyshortcuts': 'F8' }, stepOn, text);
}

/** The message under the bar, with its fixes. Screen readers hear it as it changes. */
export const message = ViewPlugin.define((view: EditorView) => {
  const dom = element('div', { id: view.state.field(messageId), class: 'kql-message' });
  const timer = new Timer();
  let drawn: string | undefined;
  let spoken: string | undefined;
  let isHeld = false;
  let isDestroyed = false;

  function draw(): void {
    const { state } = view;
    const { container = view.dom, labels } = state.facet(settings);
    if (dom.parentNode !== container) container.append(dom);
    const shown = foremost(state);
    const more = shown && stepText(state, shown);
    const fixes = shown?.fixes.map((fix) => [fix.label, fix === firstFix(state)]);
    // Drawing the same again would drop the focus from a button.
    const content = shown && JSON.stringify([shown.severity, shown.message, fixes, more, labels]);
    if (content === drawn) return;
    drawn = content;
    if (!shown) return dom.replaceChildren();
    const row = diagnosticDom(view, shown, () => foremost(view.state));
    if (more) row.append(stepButton(view, more));
    dom.replaceChildren(row);
  }

  /** A bar that the user is not in stays quiet. Its message is read as its description. */
  function speak(isAskedFor: boolean): void {
    const text = foremost(view.state)?.message;
    const isNews = isAskedFor || text !== spoken;
    spoken = text;
    if (isNews && view.hasFocus) queueMicrotask(() => isDestroyed || repeatMessage(view));
  }

  draw();
  spoken = foremost(view.state)?.message;
  return {
    update({ state, startState, transactions, docChanged }) {
      const reason = transactions.map((tr) => effectIn(tr, rest)).findLast(Boolean);
      if (reason || docChanged) isHeld = reason === 'blur';
      if (reason === 'blur') {
        timer.start(DELAY_AFTER_BLUR, () => {
          isHeld = false;
          draw();
        });
      }
      if (!transactions.length) return;
      if (!isHeld) draw();
      const stepped = state.field(steppedField);
      speak(!!stepped && stepped !== startState.field(steppedField, false));
    },
    destroy() {
      isDestroyed = true;
      timer.stop();
      dom.remove();
    },
  };
});
