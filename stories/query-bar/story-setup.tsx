import type { Decorator } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { logsProvider } from '../data/sample-logs.js';
import '../demo.css';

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
