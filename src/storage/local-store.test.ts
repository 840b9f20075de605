import { describe, expect, it, vi } from 'vitest';
import { localSavedQueryStore } from './local-store.js';
import { renameSavedQuery, saveQuery } from './saved-query.js';
import { MemoryStorage } from './testing/memory-storage.js';

const ITEM = 'kql-query-bar:saved:logs:a';
const search = (query: string) => ({ query: { query, language: 'kuery' as const } });

function setUp(items: Record<string, string> = {}) {
  const storage = new MemoryStorage(items);
  const open = (key = 'logs') => localSavedQueryStore(key, { storage });
  const store = open();
  return { storage, open, store, stored: async () => (await store.list()).queries };
}

describe('localSavedQueryStore', () => {
  it('saves, renames and deletes', async () => {
    const { store, stored } = setUp();
    const content = {
      ...search('a:1'),
      filters: [{ query: { match_all: {} } }],
      indexPattern: 'x',
    };
    const { id } = await saveQuery(store, ' First ', content);
    expect(await stored()).toEqual([{ id, title: 'First', ...content }]);
    await renameSavedQuery(store, id, '__proto__');
    expect(await stored()).toEqual([{ id, title: '__proto__', ...content }]);
    await store.delete(id);
    expect(await stored()).toEqual([]);
  });

  it('replaces the search under a title, and keeps its id and description', async () => {
    const { store, stored } = setUp();
    const named = { id: 'a', title: 'T', description: 'Why' };
    await store.put({ ...named, ...search('old'), indexPattern: 'x', indexPatternId: '1' });
    await saveQuery(store, 'T', search('new'));
    expect(await stored()).toStrictEqual([{ ...named, ...search('new') }]);
  });

  it('refuses what it could not read back', async () => {
    const { store, storage } = setUp();
    await expect(saveQuery(store, ' ', search('a'))).rejects.toThrow('not blank');
    await expect(store.put({ id: 'a', title: 'T' } as never)).rejects.toThrow('KQL or Lucene');
    expect(storage.length).toBe(0);
  });

  it('keeps storage keys apart, and tells subscribers of its own', async () => {
    const { store, open, stored } = setUp();
    const listener = vi.fn();
    const stop = store.subscribe!(listener);
    await saveQuery(open('logs:eu'), 'Theirs', search('a'));
    await saveQuery(open(), 'Ours', search('b'));
    stop();
    expect(await store.list()).toMatchObject({ queries: [{ title: 'Ours' }], errors: [] });
    await store.delete((await stored())[0]!.id);
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it('renames what another tab stored last, and does not revive what it deleted', async () => {
    const { store, open, stored } = setUp();
    const { id } = await saveQuery(store, 'T', search('old'));
    await saveQuery(open(), 'T', search('new'));
    await renameSavedQuery(store, id, 'U');
    expect(await stored()).toEqual([{ id, title: 'U', ...search('new') }]);
    await open().delete(id);
    await expect(renameSavedQuery(store, id, 'V')).rejects.toMatchObject({ code: 'missing' });
  });

  it('rejects when the storage is full or forbidden, and keeps what it had', async () => {
    const { store, storage, stored } = setUp();
    const saved = await saveQuery(store, 'T', search('old'));
    storage.quota = 0;
    await expect(saveQuery(store, 'T', search('new'))).rejects.toMatchObject({ code: 'full' });
    expect(await stored()).toEqual([saved]);
    storage.isForbidden = true;
    await expect(store.list()).rejects.toMatchObject({ code: 'unavailable' });
  });

  it.each([
    ['corrupt', '{"version":1,"savedQ'],
    ['corrupt', 'null'],
    ['corrupt', '{"version":1,"savedQuery":{"id":"a","title":"T","query":"a:1"}}'],
    ['corrupt', JSON.stringify({ version: 1, savedQuery: { id: 'b', title: 'T', ...search('') } })],
    ['newer', '{"version":2}'],
  ])('reports a %s item, leaves it alone and serves the rest: %s', async (code, text) => {
    const { store, storage } = setUp({ [ITEM]: text });
    const saved = await saveQuery(store, 'T', search('a'));
    expect(await store.list()).toMatchObject({
      queries: [{ id: saved.id }],
      errors: [{ code, item: ITEM }],
    });
    await expect(store.put({ ...saved, id: 'a' })).rejects.toMatchObject({ code });
    await expect(store.delete('a')).rejects.toMatchObject({ code });
    expect(storage.getItem(ITEM)).toBe(text);
  });

  it('keeps keys that it does not know', async () => {
    const savedQuery = { id: 'a', title: 'T', ...search('old'), tags: ['x'] };
    const { store, storage } = setUp({ [ITEM]: JSON.stringify({ version: 1, by: 7, savedQuery }) });
    await renameSavedQuery(store, 'a', 'U');
    await saveQuery(store, 'U', search('new'));
    expect(JSON.parse(storage.getItem(ITEM)!)).toEqual({
      version: 1,
      by: 7,
      savedQuery: { ...savedQuery, title: 'U', ...search('new') },
    });
  });
});
