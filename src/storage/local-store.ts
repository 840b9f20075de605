import { isObject } from '../query/json.js';
import { isSavedQuery, type SavedQuery, type SavedQueryStore } from './saved-query.js';
import type { StorageError } from './storage-error.js';
import { FORMAT_VERSION, readVersioned } from './versioned.js';
import {
  announceChange,
  itemPrefix,
  watchItems,
  withStorage,
  type KeyValueStorage,
} from './web-storage.js';

/** The options of `localSavedQueryStore`. */
export interface LocalStoreOptions {
  /** Where the queries are kept. Default `localStorage`. */
  storage?: KeyValueStorage;
}

interface Item {
  savedQuery: SavedQuery;
}

/**
 * Keeps saved queries in `localStorage` under a storage key. Each is an item of its own, so two
 * tabs never write over each other's queries, and a damaged item costs only itself.
 */
export function localSavedQueryStore(
  storageKey: string,
  { storage }: LocalStoreOptions = {},
): SavedQueryStore {
  const prefix = itemPrefix('saved', storageKey);

  function read(name: string): Item | undefined {
    const isItem = (data: unknown): data is Item =>
      isObject(data) && isSavedQuery(data.savedQuery) && prefix + data.savedQuery.id === name;
    const text = withStorage(storage, name, (area) => area.getItem(name));
    return text === null ? undefined : readVersioned(name, text, isItem);
  }

  /** Reads an item first, so that one which cannot be read stops the change. */
  function change(name: string, next: (item: Item | undefined) => string | undefined): void {
    const text = next(read(name));
    withStorage(storage, name, (area) =>
      text === undefined ? area.removeItem(name) : area.setItem(name, text),
    );
    announceChange(name);
  }

  return {
    async list() {
      const names = withStorage(storage, `${prefix}*`, (area) =>
        Array.from({ length: area.length }, (_, index) => area.key(index) ?? ''),
      );
      const queries: SavedQuery[] = [];
      const errors: StorageError[] = [];
      for (const name of names.filter((each) => each.startsWith(prefix))) {
        try {
          const item = read(name);
          if (item) queries.push(item.savedQuery);
        } catch (error) {
          errors.push(error as StorageError);
        }
      }
      return { queries, errors };
    },
    async put(savedQuery) {
      if (!isSavedQuery(savedQuery)) {
        throw new TypeError('A saved query needs an id, a title and a KQL or Lucene query.');
      }
      change(prefix + savedQuery.id, (item) =>
        JSON.stringify({ version: FORMAT_VERSION, ...item, savedQuery }),
      );
    },
    async delete(id) {
      change(prefix + id, () => undefined);
    },
    subscribe: (listener) => watchItems(prefix, listener),
  };
}
