import { useCallback, useEffect, useRef, useState } from 'react';
import type { SavedQueryList, SavedQueryStore } from '../../storage/saved-query.js';

/** What a store holds, as last read. */
export interface StoredList {
  /** Sorted by title. It is `undefined` until the store has answered once. */
  list?: SavedQueryList;
  /** Why the last reading failed. */
  failure?: { error: unknown };
}

/** Reads a store, and again whenever it changes. Also gives a way to read it at once. */
export function useStoredList(store: SavedQueryStore): [StoredList, () => Promise<void>] {
  const [stored, setStored] = useState<StoredList>({});
  const readings = useRef(0);

  const reload = useCallback(() => {
    const reading = ++readings.current;
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const read = async (): Promise<SavedQueryList> => {
      const { queries, errors } = await store.list();
      return { queries: [...queries].sort((a, b) => compare(a.title, b.title)), errors };
    };
    return Promise.allSettled([read()]).then(([outcome]) => {
      if (reading !== readings.current) return;
      if (outcome.status === 'fulfilled') setStored({ list: outcome.value });
      else setStored(({ list }) => ({ list, failure: { error: outcome.reason } }));
    });
  }, [store]);

  useEffect(() => {
    void reload();
    // An import tells of each query that it adds, and one reading after them all is enough.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = store.subscribe?.(() => {
      clearTimeout(timer);
      timer = setTimeout(reload);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe?.();
    };
  }, [store, reload]);

  return [stored, reload];
}
