import { bracketMatching } from '@codemirror/language';
import { highlightSpecialChars } from '@codemirror/view';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { QueryBar } from 'kql-query-bar';
import { kqlQuery } from '../data/queries.js';
import { logsProvider } from '../data/sample-logs.js';
import { mountBasicSetup } from './basic-setup.js';
import { mountPlainEditor } from './plain-editor.js';
import { sharedArgs, withHint } from './story-setup.js';

export default { title: 'Query bar/CodeMirror', decorators: [withHint] } satisfies Meta;

const extensions = [bracketMatching(), highlightSpecialChars()];

/** Further CodeMirror extensions. They can read the syntax tree of either language. */
export const Extensions: StoryObj = {
  parameters: { hint: 'Put the cursor beside a bracket to see its partner.' },
  render: () => (
    <QueryBar
      {...sharedArgs}
      extensions={extensions}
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

/** `queryLanguage` with CodeMirror's own `basicSetup`. The editor is in basic-setup.ts. */
export const LanguagePackage: StoryObj = {
  parameters: { hint: 'An ordinary code editor. Hover over the underline, or press Ctrl+Space.' },
  render: () => (
    <div ref={(parent) => (parent ? mountBasicSetup(parent, logsProvider) : undefined)} />
  ),
};
