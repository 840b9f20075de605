import type { Decorator } from '@storybook/react-vite';
import { documentsProvider, type Query } from 'kql-query-bar';
import { fn } from 'storybook/test';
import { generateWebLogs, webLogsPattern } from '../data/web-logs.js';
import '../demo.css';

/** Generated web logs. */
export const logs = generateWebLogs();

/** Suggests the fields and values of `logs`. */
export const logsProvider = documentsProvider(logs, webLogsPattern);

/** A KQL query with this text. */
export const kqlQuery = (query: string): Query => ({ query, language: 'kuery' });

/** The props that every story of the bar starts from. */
export const sharedArgs = {
  provider: logsProvider,
  placeholder: 'Search the generated web logs',
  onChange: fn(),
  onSubmit: fn(),
};

/** Lays a story out, under the `hint` of its parameters. */
export const withHint: Decorator = (Story, { parameters }) => (
  <div className="demo">
    {parameters.hint && <p className="demo-hint">{parameters.hint}</p>}
    <Story />
  </div>
);
