import { EditorView } from '@codemirror/view';
import { getQuery, queryEditor, switchLanguage } from 'kql-query-bar/codemirror';
import type { IndexPatternProvider } from 'kql-query-bar/core';

/** Builds a query bar from plain DOM, and returns a way to take it down. */
export function mountPlainEditor(parent: HTMLElement, provider: IndexPatternProvider): () => void {
  const output = Object.assign(document.createElement('output'), { className: 'demo-output' });
  const view = new EditorView({
    parent,
    doc: 'response:404',
    extensions: queryEditor({
      provider,
      placeholder: 'Search the generated web logs',
      onSubmit: (_, { dsl }) => (output.value = JSON.stringify(dsl, null, 2)),
    }),
  });

  const button = document.createElement('button');
  button.className = 'demo-button';
  button.textContent = 'Switch language';
  button.onclick = () =>
    switchLanguage(view, getQuery(view.state).language === 'kuery' ? 'lucene' : 'kuery');
  const row = document.createElement('div');
  row.append(button);
  parent.append(row, output);

  return () => {
    view.destroy();
    parent.replaceChildren();
  };
}
