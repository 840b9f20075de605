import { useState } from 'react';
import type { Repair } from '../../diagnose/diagnosis.js';
import type { QueryOptions } from '../../dsl/options.js';
import type { Query } from '../../query/query.js';
import type { Search } from './use-search-context.js';

/** The props that tie a `QueryBar` to a search. */
export interface SearchBarProps extends Pick<Search, 'filters' | 'timeRange'> {
  /** What is typed, which may not be submitted yet. */
  value: Query;
  onChange(query: Query): void;
  onSubmit(query: Query): void;
  /** What was last searched. */
  submitted?: Query;
  /** Rises each time that the panels load again. */
  revision?: number;
  /** Changes the filters or the time range as a repair of `checkHits` says. */
  onRepair?(repair: Repair): void;
  /** The given options, with the variables of the search. Absent if there are neither. */
  options?: QueryOptions;
}

/**
 * Gives the props for a dashboard's `QueryBar`. Typing renders only the calling component and
 * loads nothing. What is typed outlasts refreshes and new filters, and gives way to a new query.
 *
 * @example
 * <QueryBar {...useSearchBar(search, { timeZone: 'Browser' })} provider={provider} />;
 */
export function useSearchBar(search: Search, options?: QueryOptions): SearchBarProps {
  const { query, filters, timeRange, revision, variables, update } = search;
  const [draft, setDraft] = useState<{ over: Query; value: Query }>();
  // A reset brings the same default query back, and an old draft must not come with it.
  if (draft && draft.over !== query) setDraft(undefined);
  return {
    value: draft?.over === query ? draft.value : query,
    onChange: (value) => setDraft({ over: query, value }),
    onSubmit: (submitted) => update({ query: submitted }),
    onRepair: (repair) =>
      update({ filters: repair.filters ?? filters, timeRange: repair.timeRange ?? timeRange }),
    submitted: query,
    revision,
    filters,
    timeRange,
    ...(options && { options }),
    ...(variables && {
      options: { ...options, variables: { ...options?.variables, ...variables } },
    }),
  };
}
