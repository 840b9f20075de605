import { completionStatus, currentCompletions } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { drawnRows } from '../../codemirror/suggestions/row-dom.js';
import { rowOf } from '../../codemirror/suggestions/source.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import { useBrowserLayoutEffect } from './use-styles.js';

interface ShownRow {
  dom: Element;
  suggestion: Suggestion;
}

const NONE: readonly ShownRow[] = [];

const store = ViewPlugin.define((view: EditorView) => {
  const listeners = new Set<() => void>();
  let rows = NONE;

  function refresh(): void {
    const { state } = view;
    // A list that waits for its sources still shows its last rows.
    const isWaiting = completionStatus(state) === 'pending' && !currentCompletions(state).length;
    if (!listeners.size || isWaiting) return;
    const next = drawnRows(view).flatMap(({ dom, completion }) => {
      const suggestion = rowOf(state, completion);
      return suggestion && suggestion.kind !== 'clear' ? { dom, suggestion } : [];
    });
    if (next.length === rows.length && next[0]?.dom === rows[0]?.dom) return;
    rows = next;
    for (const listener of listeners) listener();
  }

  return {
    refresh,
    read: () => rows,
    subscribe(listener: () => void) {
      listeners.add(listener);
      refresh();
      return () => void listeners.delete(listener);
    },
  };
});

/** Keeps track of the rows on screen, for `CustomRows`. */
export const rowStore: Extension = [
  store,
  EditorView.updateListener.of(({ view }) => view.plugin(store)?.refresh()),
];

/** Shows content in a row in place of the bar's own, to screen readers too. */
function RowContent({ dom, children }: { dom: Element; children: ReactNode }): ReactElement {
  useBrowserLayoutEffect(() => {
    const name = dom.getAttribute('aria-label');
    dom.removeAttribute('aria-label');
    dom.setAttribute('data-custom', '');
    return () => {
      if (name) dom.setAttribute('aria-label', name);
      dom.removeAttribute('data-custom');
    };
  }, [dom]);
  return createPortal(<div className="kql-option-content">{children}</div>, dom);
}

/** The props of `CustomRows`. */
export interface CustomRowsProps {
  view: EditorView;
  render(suggestion: Suggestion): ReactNode;
}

const noStore = { subscribe: () => (): void => undefined, read: () => NONE };

/** Draws the host's content into CodeMirror's rows. As portals, they keep the host's React context. */
export function CustomRows({ view, render }: CustomRowsProps): ReactElement {
  const { subscribe, read } = view.plugin(store) ?? noStore;
  const rows = useSyncExternalStore(subscribe, read);
  return (
    <>
      {rows.map(({ dom, suggestion }) => {
        const content = render(suggestion);
        return content === undefined || content === null || content === false ? null : (
          <RowContent key={dom.id} dom={dom}>
            {content}
          </RowContent>
        );
      })}
    </>
  );
}
