import { isObject } from '../query/json.js';
import type { Language, Query } from '../query/query.js';
import type { StorageError } from './storage-error.js';
import { FORMAT_VERSION, readVersioned } from './versioned.js';
import {
  announceChange,
  itemPrefix,
  watchItems,
  withStorage,
  type KeyValueStorage,
} from './web-storage.js';

/** The recent queries of each language. No method throws. */
export interface QueryHistory {
  /** The texts, newest first. The array stays the same one until they change. */
  list(language: Language): readonly string[];
  /** Puts a query first. A repeat moves up, and a blank query is ignored. */
  add(query: Query): void;
  /** Forgets one query. */
  remove(query: Query): void;
  /** Forgets every query of a language, or of both. */
  clear(language?: Language): void;
  /** Calls a listener after each change, in this tab or another. Returns a way to stop. */
  subscribe(listener: () => void): () => void;
}

/** The options of `createQueryHistory`. */
export interface QueryHistoryOptions {
  /** Where the queries are kept. Default `localStorage`. */
  storage?: KeyValueStorage;
  /** The most queries to keep for each language. Default 50. */
  limit?: number;
  /** Told once of each problem, after the call that met it. Default: a console warning. */
  onError?: (error: StorageError) => void;
}

type Entries = readonly { query: string }[];
type Edit = (entries: Entries) => Entries;

const LANGUAGES: readonly Language[] = ['kuery', 'lucene'];
const EMPTY = { version: FORMAT_VERSION, entries: [] };
/** Pasted lists are long, and the storage is shared with the rest of the application. */
const MAX_CHARACTERS = 250_000;

const hasEntries = (data: unknown): data is { entries: Entries } =>
  isObject(data) &&
  Array.isArray(data.entries) &&
  data.entries.every((entry) => isObject(entry) && typeof entry.query === 'string');

const isSameText = (a: string, b: string): boolean => a.trim() === b.trim();

function newest(entries: Entries, limit: number): Entries {
  let characters = 0;
  // The newest query is always kept, and does not count: one huge query must not evict the rest.
  return entries.slice(0, limit).filter(({ query }, index) => {
    if (index === 0) return true;
    if (characters + query.length > MAX_CHARACTERS) return false;
    characters += query.length;
    return true;
  });
}

/**
 * Keeps recent queries under a storage key. When the storage fails or holds data that cannot be
 * read, the history goes on in memory, and is written once that is possible again.
 *
 * @example
 * createQueryHistory('logs').clear(); // forgets what <QueryBar historyKey="logs"> has kept
 */
export function createQueryHistory(
  storageKey: string,
  { storage, limit = 50, onError = console.warn }: QueryHistoryOptions = {},
): QueryHistory {
  const prefix = itemPrefix('history', storageKey);
  // Edits are replayed on what is stored now, so a late write keeps what other tabs added.
  const unwritten: Record<Language, Edit[]> = { kuery: [], lucene: [] };
  const listed: Record<Language, readonly string[]> = { kuery: [], lucene: [] };
  const reported = new Set<string>();

  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      const error = thrown as StorageError;
      // `list` may run while React renders, when a host must not set state.
      if (!reported.has(error.message)) queueMicrotask(() => onError(error));
      reported.add(error.message);
      return undefined;
    }
  }

  function read(language: Language): { stored: object | undefined; entries: Entries } {
    const item = prefix + language;
    const stored = attempt(() => {
      const text = withStorage(storage, item, (area) => area.getItem(item));
      return text === null ? EMPTY : readVersioned(item, text, hasEntries);
    });
    const start: Entries = stored?.entries ?? [];
    return { stored, entries: unwritten[language].reduce((all, edit) => edit(all), start) };
  }

  function change(language: Language, edit: Edit): void {
    const item = prefix + language;
    unwritten[language].push(edit);
    const { stored, entries } = read(language);
    if (stored) {
      attempt(() => {
        withStorage(storage, item, (area) =>
          area.setItem(item, JSON.stringify({ ...stored, entries })),
        );
        unwritten[language] = [];
      });
    }
    announceChange(item);
  }

  return {
    list(language) {
      const texts = read(language).entries.map(({ query }) => query);
      const before = listed[language];
      const isSame = texts.length === before.length && texts.every((text, i) => text === before[i]);
      return isSame ? before : (listed[language] = texts);
    },
    add({ query, language }) {
      if (!query.trim()) return;
      change(language, (entries) => {
        const earlier = entries.find((entry) => isSameText(entry.query, query));
        const others = entries.filter((entry) => entry !== earlier);
        return newest([{ ...earlier, query }, ...others], limit);
      });
    },
    remove({ query, language }) {
      change(language, (entries) => entries.filter((entry) => !isSameText(entry.query, query)));
    },
    clear(language) {
      for (const each of language ? [language] : LANGUAGES) change(each, () => []);
    },
    subscribe: (listener) => watchItems(prefix, listener),
  };
}
