import { isolateHistory } from '@codemirror/commands';
import { Annotation, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Query } from '../../query/query.js';
import { getQuery, setLanguage } from '../query-state.js';

/** Marks what the host writes, which is not reported back to it. */
export const fromHost = Annotation.define<true>();

const isLowSurrogate = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The smallest edit that turns the editor's query into another, with the cursor kept in place. */
export function rewrite(state: EditorState, { query: next, language }: Query): TransactionSpec {
  const { query: text, language: current } = getQuery(state);
  const { head } = state.selection.main;
  const shortest = Math.min(text.length, next.length);
  let start = 0;
  let kept = 0;
  const keepEnd = (most: number): void => {
    while (kept < most && text.at(-1 - kept) === next.at(-1 - kept)) kept++;
  };
  // What follows the cursor is matched first, so that among like letters the edit is at the cursor.
  keepEnd(Math.min(shortest, text.length - head));
  while (start < shortest - kept && text[start] === next[start]) start++;
  keepEnd(shortest - start);
  if (start && isLowSurrogate(text, start)) start--;
  if (kept && isLowSurrogate(text, text.length - kept)) kept--;

  const insert = next.slice(start, next.length - kept);
  const changes = state.changes(
    text === next ? [] : { from: start, to: text.length - kept, insert },
  );
  const isInside = head > start && head < text.length - kept;
  const movedHead =
    isInside && text.length !== next.length ? start + insert.length : changes.mapPos(head, 1);
  return {
    changes,
    selection: changes.empty
      ? undefined
      : { anchor: text.length === next.length ? head : movedHead },
    effects: language === current ? [] : setLanguage.of(language),
  };
}

/** Replaces the query as one undo step, without calling `onChange`. */
export function setQuery(view: EditorView, query: Query): void {
  const annotations = [fromHost.of(true), isolateHistory.of('full')];
  view.dispatch({ ...rewrite(view.state, query), annotations });
}
