import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  FilterBar,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  type FilterBarProps,
} from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import { logsProvider } from '../data/sample-logs.js';

type Args = Omit<FilterBarProps, 'onChange'>;

function Filters({ filters: initial, ...props }: Args): ReactElement {
  const [filters, setFilters] = useState(initial);
  return <FilterBar {...props} filters={filters} onChange={setFilters} provider={logsProvider} />;
}

export default {
  title: 'Dashboard/Filter bar',
  render: (args) => <Filters {...args} />,
  args: {
    filters: [
      phraseFilter('response', 200, { negate: true }),
      phrasesFilter('geo.src', ['DE', 'FR']),
      rangeFilter('bytes', { gte: 1000 }, { alias: 'Large' }),
      { query: { prefix: { extension: 'p' } } },
    ],
  },
  argTypes: { theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] } },
} satisfies Meta<Args>;

/** Press a pill to edit it. The last one has no form, so it opens as JSON. */
export const Editing: StoryObj<Args> = {};
