import { describe, expect, it } from 'vitest';
import { exportSavedQueries } from '../export.js';
import { localSavedQueryStore } from '../local-store.js';
import { MemoryStorage } from '../testing/memory-storage.js';
import { importSavedQueries } from './import.js';

const saved = (id: string, title: string, query: string) => ({
  id,
  title,
  query: { query, language: 'kuery' as const },
});

function setUp(items: Record<string, string> = {}) {
  const storage = new MemoryStorage(items);
  return { storage, store: localSavedQueryStore('logs', { storage }) };
}

describe('importSavedQueries', () => {
  it('never replaces a stored query, and adds nothing the second time', async () => {
    const { store } = setUp();
    await store.put(saved('a', 'Errors', 'mine'));
    const file = exportSavedQueries([saved('a', 'Errors', 'theirs'), saved('b', 'Errors', 'more')]);
    await importSavedQueries(store, file);
    const again = await importSavedQueries(store, file);
    expect([again.added.length, again.unchanged.length]).toEqual([0, 2]);
    expect((await store.list()).queries.map(({ title, query }) => [title, query.query])).toEqual([
      ['Errors', 'mine'],
      ['Errors (2)', 'theirs'],
      ['Errors (3)', 'more'],
    ]);
  });

  it('knows a query that was renamed since the export', async () => {
    const { store } = setUp();
    await store.put(saved('a', 'New name', 'x'));
    const result = await importSavedQueries(store, exportSavedQueries([saved('a', 'Old', 'x')]));
    expect(result).toEqual({ added: [], unchanged: [saved('a', 'New name', 'x')], problems: [] });
  });

  it('restores a query beside its damaged item', async () => {
    const { store, storage } = setUp({ 'kql-query-bar:saved:logs:a': '{"ver' });
    await importSavedQueries(store, exportSavedQueries([saved('a', 'T', 'x')]));
    expect((await store.list()).queries).toMatchObject([{ title: 'T' }]);
    expect(storage.getItem('kql-query-bar:saved:logs:a')).toBe('{"ver');
  });

  it('names the queries that found no room', async () => {
    const { store, storage } = setUp();
    storage.quota = 300;
    const file = exportSavedQueries([saved('a', 'Big', 'x'.repeat(300)), saved('b', 'Small', 'x')]);
    expect(await importSavedQueries(store, file)).toMatchObject({
      added: [{ title: 'Small' }],
      problems: [{ code: 'not-stored', message: '"Big" was left out: the storage is full.' }],
    });
  });

  it('numbers 20,000 queries with one title', async () => {
    const store = {
      list: async () => ({ queries: [] }),
      put: async () => {},
      delete: async () => {},
    };
    const queries = Array.from({ length: 20_000 }, (_, index) =>
      saved(`${index}`, 'T', `${index}`),
    );
    const file = exportSavedQueries([...queries, saved('again', 'T', '7')]);
    const { added, unchanged } = await importSavedQueries(store, file);
    expect([added.at(-1)?.title, unchanged]).toEqual(['T (20000)', [saved('7', 'T (8)', '7')]]);
  });
});
