import { parse, QueryBar, SavedQueries, useSearchBar, type Query } from 'kql-query-bar';
import type { ReactElement } from 'react';
import { timeZone } from '../data/source.js';
import type { PanelProps } from '../panels/panel.js';

const STORAGE_KEY = 'dashboard';

/** The bar and the saved queries. It is a component of its own, so typing renders no panel. */
export function SearchBar({ search, source }: PanelProps): ReactElement {
  const bar = useSearchBar(search, { timeZone });
  const { filters, timeRange } = search;
  const indexPattern = source.pattern.title;

  /** Switching the language takes effect at once, so that the empty state's examples follow it. */
  function onChange(query: Query): void {
    if (query.language !== bar.value.language && parse(query).ast) bar.onSubmit(query);
    else bar.onChange(query);
  }

  return (
    <QueryBar
      {...bar}
      onChange={onChange}
      provider={source.provider}
      historyKey={`${STORAGE_KEY}:${indexPattern}`}
      placeholder={`Search ${indexPattern}, such as ${source.examples[bar.value.language][0]}`}
      convertOnSwitch
      checkHits
      actions={
        <SavedQueries
          compact
          store={STORAGE_KEY}
          current={{ query: bar.value, filters, timeRange, indexPattern }}
          onOpen={search.update}
          provider={source.provider}
          options={bar.options}
        />
      }
    />
  );
}
