import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  FilterPills,
  phraseFilter,
  QueryBar,
  SavedQueries,
  staticProvider,
  type SavedQueriesProps,
  type SavedSearch,
} from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import { webLogsPattern } from '../data/web-logs.js';
import { remoteStore } from './remote-store.js';

type Args = Omit<SavedQueriesProps, 'current' | 'onOpen'>;

const provider = staticProvider(webLogsPattern);
const FIRST: SavedSearch = {
  query: { query: 'response >= 500', language: 'kuery' },
  filters: [phraseFilter('method', 'POST')],
  indexPattern: webLogsPattern.title,
};

function Search(args: Args): ReactElement {
  const [search, setSearch] = useState(FIRST);
  const [submitted, setSubmitted] = useState<string>();
  const saved = <SavedQueries {...args} current={search} onOpen={setSearch} provider={provider} />;
  return (
    <form
      style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 8 }}
      onSubmit={(event) => {
        event.preventDefault();
        setSubmitted(search.query.query);
      }}
    >
      {!args.compact && <div>{saved}</div>}
      <QueryBar
        value={search.query}
        onChange={(query) => setSearch({ ...search, query })}
        provider={provider}
        historyKey="saved-queries-story"
        actions={args.compact && saved}
      />
      <FilterPills
        filters={search.filters ?? []}
        onChange={(filters) => setSearch({ ...search, filters })}
      />
      <output>{submitted !== undefined && `Submitted: ${submitted}`}</output>
    </form>
  );
}

export default {
  title: 'Saved queries',
  render: (args) => <Search {...args} />,
  args: { store: 'saved-queries-story', compact: false, disabled: false },
  argTypes: { theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] } },
} satisfies Meta<Args>;

/** Queries are kept in `localStorage`. Open the story in a second tab to see them stay in step. */
export const BesideTheBar: StoryObj<Args> = {};

/** With `compact`, the button fits the bar's `actions`. */
export const InTheBar: StoryObj<Args> = { args: { compact: true } };

const teamStore = remoteStore();

/** Three functions make a store, such as one that a team shares on a server. */
export const OwnStore: StoryObj<Args> = {
  render: (args) => <Search {...args} store={teamStore} />,
};
