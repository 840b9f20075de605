// The page of the browser benchmarks. It holds either our bar or plain CodeMirror.
import { autocompletion, completeFromList } from '@codemirror/autocomplete';
import { history, standardKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { QueryBar, staticProvider, type Query, type QueryBarHandle } from 'kql-query-bar';
import { createRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as token from '../../src/codemirror/tokens.js';
import { fieldNames } from './inputs.js';

/** Which editor a page holds. `completing` is plain CodeMirror with `completeFromList`. */
export type Contender = 'bar' | 'plain' | 'completing';

const provider = staticProvider({
  title: 'generated',
  fields: fieldNames.map((name) => ({ name, type: 'string', esTypes: ['keyword'] })),
});
const handle = createRef<QueryBarHandle>();

/** Gives the plain editor the bar's size and font, which decide most of the cost of layout. */
const BAR_METRICS = {
  maxHeight: token.maxHeight,
  fontFamily: token.codeFont,
  fontSize: token.fontSize,
  fontVariantLigatures: 'none',
  lineHeight: 1.5,
};

function ControlledBar({ text }: { text: string }): ReactElement {
  const [value, setValue] = useState<Query>({ query: text, language: 'kuery' });
  return <QueryBar ref={handle} provider={provider} value={value} onChange={setValue} />;
}

function mountEditor(contender: Contender, doc: string): EditorView {
  const parent = document.body.appendChild(document.createElement('div'));
  if (contender === 'bar') {
    flushSync(() => createRoot(parent).render(<ControlledBar text={doc} />));
    if (!handle.current?.view) throw new Error('The bar did not mount.');
    return handle.current.view;
  }
  // Without its default delay of 100 ms, which would decide the comparison by itself.
  const completion = autocompletion({
    override: [completeFromList(fieldNames)],
    activateOnTypingDelay: 0,
  });
  return new EditorView({
    parent,
    doc,
    extensions: [
      history(),
      keymap.of(standardKeymap),
      EditorView.lineWrapping,
      EditorView.theme({ '.cm-scroller': BAR_METRICS }),
      contender === 'completing' ? completion : [],
    ],
  });
}

/** Resolves with the time from the next key press until the list is redrawn and laid out. */
function timeNextList(): Promise<number> {
  return new Promise((resolve) => {
    let start = 0;
    addEventListener('keydown', () => (start = performance.now()), { capture: true, once: true });
    const observer = new MutationObserver((records) => {
      const isList = (node: Node): boolean =>
        node instanceof Element &&
        !!(node.closest('[role=listbox]') ?? node.querySelector('[role=listbox]'));
      if (!start || !records.some(({ addedNodes }) => [...addedNodes].some(isList))) return;
      observer.disconnect();
      // In a task of its own, so that React's render after the key press counts too.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        document.querySelector('[role=option]')?.getBoundingClientRect();
        resolve(performance.now() - start);
      };
      port2.postMessage(undefined);
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
}

const bench = {
  view: undefined as EditorView | undefined,
  nextList: Promise.resolve(NaN),
  mount(contender: Contender, text: string, cursor: number): void {
    bench.view = mountEditor(contender, text);
    bench.view.focus();
    bench.view.dispatch({ selection: { anchor: cursor }, scrollIntoView: true });
  },
  watchList(): void {
    bench.nextList = timeNextList();
  },
};

/** What the runner reaches through `page.evaluate`. */
export type Bench = typeof bench;

Object.assign(window, { bench });
