import { bracketMatching } from '@codemirror/language';
import { highlightSpecialChars } from '@codemirror/view';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { QueryBar } from 'kql-query-bar';
import { editorLanguages } from 'kql-query-bar/codemirror';
import { kqlQuery } from '../data/queries.js';
import { logsProvider } from '../data/sample-logs.js';
import { mountPlainEditor } from './plain-editor.js';
import { sharedArgs, withHint } from './story-setup.js';

export default { title: 'Query bar/CodeMirror', decorators: [withHint] } satisfies Meta;

const extensions = [editorLanguages.kuery, bracketMatching(), highlightSpecialChars()];

/** Further CodeMirror extensions. Those that read a syntax tree need the language too. */
export const Extensions: StoryObj = {
  parameters: { hint: 'Put the cursor beside a bracket to see its partner.' },
  render: () => (
    <QueryBar
      {...sharedArgs}
      extensions={extensions}
      showLanguageSwitch={false}
      defaultValue={kqlQuery('(method:POST and (response:500 or response:503))')}
    />
  ),
};

/** React only lends this story an element. The editor is in plain-editor.ts. */
export const WithoutReact: StoryObj = {
  parameters: { hint: 'This editor uses kql-query-bar/codemirror alone. Enter submits.' },
  render: () => (
    <div
      className="demo"
      style={{ margin: 0 }}
      ref={(parent) => (parent ? mountPlainEditor(parent, logsProvider) : undefined)}
    />
  ),
};
