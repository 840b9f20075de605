import type { Filter, TimeRange } from '../query/filter.js';
import { isObject } from '../query/json.js';
import type { Query } from '../query/query.js';
import { isFilterList, isQuery, isTimeRange } from './shapes.js';
import { StorageError } from './storage-error.js';

/** What a saved query searches for. */
export interface SavedSearch {
  query: Query;
  filters?: readonly Filter[];
  /** The title of the index pattern. */
  indexPattern?: string;
  timeRange?: TimeRange;
}

/** A search under a name. Keys beyond these are kept through every change, export and import. */
export interface SavedQuery extends SavedSearch {
  /** Stays the same when the query is renamed or replaced. */
  id: string;
  title: string;
  description?: string;
  /** For an import from Kibana or OpenSearch Dashboards, the index pattern's id there. */
  indexPatternId?: string;
}

/** What a store holds. */
export interface SavedQueryList {
  queries: readonly SavedQuery[];
  /** The items that could not be read, and were left as they are. */
  errors?: readonly StorageError[];
}

/** Where saved queries are kept. A method that fails rejects, and changes nothing. */
export interface SavedQueryStore {
  /** Everything in the store, in any order. */
  list(): Promise<SavedQueryList>;
  /** Adds a query, or replaces the one with its id. */
  put(query: SavedQuery): Promise<void>;
  /** Deletes a query, if it is there. */
  delete(id: string): Promise<void>;
  /** Calls a listener when the queries may have changed. Returns a way to stop. */
  subscribe?(listener: () => void): () => void;
}

const isOptional = (value: unknown, fits: (value: unknown) => boolean): boolean =>
  value === undefined || fits(value);
const isString = (value: unknown): boolean => typeof value === 'string';

/** Whether JSON from outside is a saved query. */
export function isSavedQuery(data: unknown): data is SavedQuery {
  return (
    isObject(data) &&
    isString(data.id) &&
    isString(data.title) &&
    isQuery(data.query) &&
    isOptional(data.filters, isFilterList) &&
    isOptional(data.timeRange, isTimeRange) &&
    [data.description, data.indexPattern, data.indexPatternId].every((value) =>
      isOptional(value, isString),
    )
  );
}

/** An id that no other tab picks. `crypto.randomUUID` is missing on plain HTTP pages. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function checkedTitle(title: string): string {
  if (!title.trim()) throw new TypeError('A saved query needs a title that is not blank.');
  return title.trim();
}

/**
 * Saves a search under a title. It replaces the search of a saved query that has this title.
 *
 * @example
 * const query = { query: 'response >= 500', language: 'kuery' } as const;
 * await saveQuery(localSavedQueryStore('logs'), 'Server errors', { query });
 */
export async function saveQuery(
  store: SavedQueryStore,
  title: string,
  { query, filters, indexPattern, timeRange }: SavedSearch,
): Promise<SavedQuery> {
  const name = checkedTitle(title);
  const earlier = (await store.list()).queries.find((saved) => saved.title === name);
  const saved: SavedQuery = {
    id: newId(),
    ...earlier,
    title: name,
    query,
    filters,
    indexPattern,
    timeRange,
  };
  if (indexPattern !== earlier?.indexPattern) delete saved.indexPatternId;
  await store.put(saved);
  return saved;
}

/**
 * Renames a saved query as it is stored now, so that a change from another tab is kept.
 *
 * @throws {StorageError} with the code `missing` when the query has been deleted.
 */
export async function renameSavedQuery(
  store: SavedQueryStore,
  id: string,
  title: string,
): Promise<SavedQuery> {
  const stored = (await store.list()).queries.find((saved) => saved.id === id);
  if (!stored) throw new StorageError('missing', id);
  const renamed = { ...stored, title: checkedTitle(title) };
  await store.put(renamed);
  return renamed;
}
