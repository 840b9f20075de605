import {
  MapMode,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Language } from '../query/query.js';
import { effectIn } from './effects.js';
import { getQuery } from './query-state.js';
import { settings } from './settings.js';

/*
 * Typing a valid query key by key must give exactly that query. So a closer is added only where
 * the opener is sure to be one, while any closer that was added can be typed over.
 */

interface Pairing {
  closers: Partial<Record<string, string>>;
  /** Matches one stretch of text after which no quote, escape, regex or range is left open. */
  stretch: RegExp;
  /** Closers that may stand for each other. */
  alike?: RegExp;
}

const PAIRINGS: Record<Language, Pairing> = {
  kuery: {
    closers: { '"': '"', '(': ')', '{': '}' },
    stretch: /[^"\\]+|\\[^]|"(?:[^"\\]|\\[^])*"/y,
  },
  lucene: {
    closers: { '"': '"', '(': ')', '[': ']', '{': '}' },
    stretch:
      /[^"\\/[{]+|\\[^]|"(?:[^"\\]|\\[^])*"|\/[^]*?(?<!\\)\/|[[{](?:[^"\]}]|"[^"\\\]}]*")*[\]}]/y,
    alike: /^[\]}]{2}$/,
  },
};

const addCloser = StateEffect.define<number>();

/** The offsets of the closers that were added and are not yet typed over. */
const addedClosers = StateField.define<readonly number[]>({
  create: () => [],
  update(offsets, tr) {
    const kept = offsets.flatMap((at) => tr.changes.mapPos(at, 1, MapMode.TrackAfter) ?? []);
    const added = effectIn(tr, addCloser);
    return added === undefined ? kept : [...kept, added];
  },
});

function isAllClosed(text: string, stretch: RegExp): boolean {
  for (stretch.lastIndex = 0; stretch.lastIndex < text.length;) {
    if (!stretch.test(text)) return false;
  }
  return true;
}

/** The edit for a typed character that opens or closes a pair, or nothing for a plain one. */
export function pairedInput(state: EditorState, typed: string): TransactionSpec | undefined {
  const { query: text, language } = getQuery(state);
  const { from, to, empty } = state.selection.main;
  const { closers, stretch, alike } = PAIRINGS[language];
  const next = text.charAt(to);
  const common = { selection: { anchor: from + 1 }, userEvent: 'input.type', scrollIntoView: true };

  if (empty && state.field(addedClosers).includes(from)) {
    const isEscaped =
      typed === '"' && !isAllClosed(`${text.slice(0, from)}"`, stretch) && text[from - 1] === '\\';
    if ((typed === next && !isEscaped) || alike?.test(typed + next)) {
      return { ...common, changes: { from, to: from + 1, insert: typed } };
    }
  }
  const closer = typed.length === 1 && closers[typed];
  if (!closer || !/^[\s)}]?$/.test(next) || !isAllClosed(text.slice(0, from), stretch))
    return undefined;
  return {
    ...common,
    changes: { from, to, insert: typed + closer },
    effects: addCloser.of(from + 1),
  };
}

function deleteEmptyPair(view: EditorView): boolean {
  const { state } = view;
  const { query: text, language } = getQuery(state);
  const { head, empty } = state.selection.main;
  const isPair = PAIRINGS[language].closers[text.charAt(head - 1)] === text.charAt(head);
  if (state.readOnly || !empty || !isPair || !state.field(addedClosers).includes(head))
    return false;
  view.dispatch({ changes: { from: head - 1, to: head + 1 }, userEvent: 'delete.backward' });
  return true;
}

/** Closes quotes and brackets as they are typed. */
export const pairing: Extension = [
  addedClosers,
  EditorView.inputHandler.of((view, from, to, typed) => {
    const { state } = view;
    const { main } = state.selection;
    if (state.facet(settings).autoPair === false || state.readOnly) return false;
    if (view.composing || from !== main.from || to !== main.to) return false;
    const edit = pairedInput(state, typed);
    // A dead key shows its quote before it is known whether that stays a quote.
    if (!edit || (edit.effects && view.compositionStarted)) return false;
    view.dispatch(edit);
    return true;
  }),
  keymap.of([{ key: 'Backspace', run: deleteEmptyPair }]),
];
