import { StorageError } from './storage-error.js';

/** The part of the Web Storage interface that the stores use. */
export interface KeyValueStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(name: string): string | null;
  setItem(name: string, text: string): void;
  removeItem(name: string): void;
}

/** The start of the names of a store's items. Escaping keeps the key `a` apart from `a:b`. */
export function itemPrefix(kind: 'history' | 'saved', storageKey: string): string {
  return `kql-query-bar:${kind}:${storageKey.replace(/[%:]/g, encodeURIComponent)}:`;
}

/**
 * Works on a storage, by default `localStorage`, which throws at a mere mention where forbidden.
 *
 * @throws {StorageError} when it is `unavailable` or `full`.
 */
export function withStorage<Result>(
  storage: KeyValueStorage | undefined,
  item: string,
  work: (storage: KeyValueStorage) => Result,
): Result {
  try {
    return work(storage ?? localStorage);
  } catch (cause) {
    const isFull = /quota/i.test(String((cause as Error | undefined)?.name));
    throw new StorageError(isFull ? 'full' : 'unavailable', item, { cause });
  }
}

// Browsers tell only the other tabs of a change, so stores in this one tell each other.
const watchers = /* @__PURE__ */ new Set<(change: { key: string | null }) => void>();

/** Tells the watchers in this tab that an item changed. */
export function announceChange(item: string): void {
  for (const watcher of [...watchers]) watcher({ key: item });
}

/** Calls a listener when an item under a prefix changes in any tab. Returns a way to stop. */
export function watchItems(prefix: string, listener: () => void): () => void {
  const watcher = ({ key }: { key: string | null }): void => {
    if (key === null || key.startsWith(prefix)) listener();
  };
  // Node has no events on its global object.
  const page: Partial<Pick<Window, 'addEventListener' | 'removeEventListener'>> = globalThis;
  watchers.add(watcher);
  page.addEventListener?.('storage', watcher);
  return () => {
    watchers.delete(watcher);
    page.removeEventListener?.('storage', watcher);
  };
}
