import type { Meta, StoryObj } from '@storybook/react-vite';
import { QueryBar, kql, type IndexPatternProvider, type ValueSuggestion } from 'kql-query-bar';
import { kqlQuery, luceneQuery } from '../data/queries.js';
import { logs, logsProvider } from '../data/sample-logs.js';
import { sharedArgs, withHint } from './story-setup.js';

const meta = {
  title: 'Query bar/Basics',
  component: QueryBar,
  decorators: [withHint],
  args: { ...sharedArgs, autoPair: true, narrowValues: true, disabled: false, readOnly: false },
  argTypes: { provider: { control: false } },
} satisfies Meta<typeof QueryBar>;

export default meta;

type Story = StoryObj<typeof meta>;

/** Fields lead on to operators, and operators to values. */
export const Default: Story = {
  parameters: { hint: 'Type a few letters of a field and press Tab. Enter submits.' },
};

/** The same bar in Lucene. */
export const Lucene: Story = {
  args: { defaultValue: luceneQuery('response:[400 TO 499] AND -url:/.*\\.php/') },
};

/** The bar grows with its text, up to `--kql-max-height`. */
export const LongQuery: Story = {
  args: { defaultValue: kqlQuery(kql`clientip:${logs.slice(0, 150).map((log) => log.clientip)}`) },
};

/** With a `historyKey`, submitted queries come back in the list. */
export const RecentQueries: Story = {
  args: { historyKey: 'recent-queries-story' },
  parameters: { hint: 'Submit a few queries, then clear the bar.' },
};

/** The text can be selected and submitted, but not changed. */
export const ReadOnly: Story = {
  args: { readOnly: true, defaultValue: kqlQuery('response >= 500 and not host:cdn*') },
};

/** The bar takes no focus and no input. */
export const Disabled: Story = { args: { ...ReadOnly.args, readOnly: false, disabled: true } };

/** A provider that takes two seconds over values, and fails every other time. */
function unreliableProvider(): IndexPatternProvider {
  let calls = 0;
  return {
    getIndexPattern: logsProvider.getIndexPattern,
    async getValues(request, signal): Promise<ValueSuggestion[]> {
      await new Promise((resolve) => setTimeout(resolve, 2000));
      signal?.throwIfAborted();
      if (calls++ % 2 === 0) throw new Error('The cluster is busy.');
      return logsProvider.getValues(request, signal);
    },
  };
}

/** Typing and submitting go on while a provider is slow or fails. */
export const UnreliableProvider: Story = {
  args: { provider: unreliableProvider(), defaultValue: kqlQuery('extension:') },
  parameters: { hint: 'This provider is slow, and fails every other time.' },
};
