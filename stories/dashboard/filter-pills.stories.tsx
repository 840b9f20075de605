import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  existsFilter,
  FilterPills,
  geoBoundingBoxFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  type FilterPillsProps,
} from 'kql-query-bar';
import { useState, type ReactElement } from 'react';

function Editable({ filters: initial, ...props }: FilterPillsProps): ReactElement {
  const [filters, setFilters] = useState(initial);
  return <FilterPills {...props} filters={filters} onChange={setFilters} />;
}

const meta = {
  title: 'Dashboard/Filter pills',
  component: FilterPills,
  render: (args) => <Editable {...args} />,
  args: {
    filters: [
      phraseFilter('host', 'www.example.com'),
      phraseFilter('response', 200, { negate: true }),
      existsFilter('referer', { disabled: true }),
      phrasesFilter('geo.src', ['DE', 'FR', 'NL', 'BE', 'AT', 'CH']),
      rangeFilter('bytes', { gte: 1000, lt: 50_000 }),
      geoBoundingBoxFilter('geo.coordinates', {
        topLeft: { lat: 60, lon: -10 },
        bottomRight: { lat: 35, lon: 30 },
      }),
      rangeFilter('duration', { gt: 1000 }, { alias: 'Slow requests' }),
      phraseFilter('url', '/search?q=<img src=x onerror=alert(1)>'),
      { query: { prefix: { clientip: '192.0.2.' } } },
    ],
  },
} satisfies Meta<typeof FilterPills>;

export default meta;

type Story = StoryObj<typeof meta>;

/** Each pill can be negated, disabled or removed. */
export const EveryKind: Story = {};

/** Without `onChange` the pills only show the filters. */
export const ReadOnly: Story = { render: ({ filters }) => <FilterPills filters={filters} /> };

/** Every text is replaced, in a right-to-left page. */
export const RightToLeft: Story = {
  args: {
    labels: {
      filters: 'מסננים',
      not: 'לא',
      and: 'וגם',
      or: 'או',
      exists: 'קיים',
      inArea: 'בתוך אזור',
      more: (count) => `עוד ${count}`,
      negate: (filter) => `היפוך ${filter}`,
      disable: (filter) => `השבתת ${filter}`,
      remove: (filter) => `הסרת ${filter}`,
      removeAll: 'הסרת הכול',
      count: (count) => `מסננים: ${count}`,
    },
  },
  render: (args) => (
    <div dir="rtl" lang="he">
      <Editable {...args} />
    </div>
  ),
};
