import { EditorView, basicSetup } from 'codemirror';
import { queryLanguage } from 'kql-query-bar/codemirror';
import type { IndexPatternProvider } from 'kql-query-bar/core';

/** Builds an ordinary code editor for KQL, and returns a way to take it down. */
export function mountBasicSetup(parent: HTMLElement, provider: IndexPatternProvider): () => void {
  const view = new EditorView({
    parent,
    doc: 'method:POST\nand respnse:500',
    extensions: [
      basicSetup,
      queryLanguage({ language: 'kuery', provider }),
      EditorView.contentAttributes.of({ 'aria-label': 'Query', tabindex: '0' }),
      // CodeMirror's default colours are for a light page.
      EditorView.theme({
        '&': { color: '#000', background: '#fff' },
        '.cm-gutters': { color: '#444' },
      }),
    ],
  });
  return () => view.destroy();
}
