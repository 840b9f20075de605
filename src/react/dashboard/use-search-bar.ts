import { useState } from 'react';
import type { Repair } from '../../diagnose/diagnosis.js';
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
}

/**
 * Gives the props for a dashboard's `QueryBar`. Typing renders only the calling component and
 * loads nothing. What is typed outlasts refreshes and new filters, and gives way to a new query.
 */
export function useSearchBar(search: Search): SearchBarProps {
  const { query, filters, timeRange, revision, update } = search;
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
  };
}
