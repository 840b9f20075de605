import { StateEffect } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { element } from './dom/element.js';
import { Timer } from './timer.js';

/** Has screen readers say a sentence. */
export const announce = StateEffect.define<string>();

/** The same for a sentence of less weight, which any other replaces. */
export const mention = StateEffect.define<string>();

/** A screen reader drops what it was about to say when the text or the focus changes. This waits for that. */
const DELAY = 150;
/** Old text would be met by someone who reads through the page. */
const LIFETIME = 10_000;
const NO_BREAK_SPACE = '\u00a0';

/** The editor's one live region. It holds plain text, since markup is spoken in any order. */
export const announcer = ViewPlugin.define((view: EditorView) => {
  const dom = element('div', {
    class: 'kql-unseen kql-announcer',
    'aria-live': 'polite',
    'aria-atomic': 'true',
  });
  const timer = new Timer();
  const waiting = new Set<string>();
  let mentioned = '';

  function speak(): void {
    const text = [...waiting].join(' ') || mentioned;
    waiting.clear();
    // The same text again would be no change, and so not be spoken.
    dom.textContent = text === dom.textContent ? text + NO_BREAK_SPACE : text;
    timer.start(LIFETIME, () => dom.replaceChildren());
  }

  view.dom.append(dom);
  return {
    update({ transactions }) {
      for (const effect of transactions.flatMap((tr) => tr.effects)) {
        if (effect.is(announce)) waiting.add(effect.value);
        else if (effect.is(mention)) mentioned = effect.value;
        else continue;
        timer.start(DELAY, speak);
      }
    },
    destroy() {
      timer.stop();
      dom.remove();
    },
  };
});
