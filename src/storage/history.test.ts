import { describe, expect, it, vi } from 'vitest';
import { createQueryHistory, type QueryHistoryOptions } from './history.js';
import { MemoryStorage } from './testing/memory-storage.js';

const ITEM = 'kql-query-bar:history:logs:kuery';
const kql = (query: string) => ({ query, language: 'kuery' as const });

function setUp(items: Record<string, string> = {}, options: QueryHistoryOptions = {}) {
  const storage = new MemoryStorage(items);
  const codes: string[] = [];
  const open = (key = 'logs') =>
    createQueryHistory(key, { storage, onError: ({ code }) => codes.push(code), ...options });
  return { storage, open, history: open(), errors: async () => (await null, codes) };
}

describe('createQueryHistory', () => {
  it('lists the newest first, moves a repeat up and ignores blank queries', () => {
    const { history, open } = setUp();
    for (const text of ['a', 'b', '  ', 'c', ' a']) history.add(kql(text));
    expect(open().list('kuery')).toEqual([' a', 'c', 'b']);
  });

  it('keeps languages and storage keys apart', () => {
    const { history, open } = setUp();
    history.add(kql('a'));
    history.add({ query: 'b', language: 'lucene' });
    expect([history.list('kuery'), history.list('lucene')]).toEqual([['a'], ['b']]);
    expect(open('alerts').list('kuery')).toEqual([]);
  });

  it('removes one query, one language or everything', () => {
    const { history } = setUp();
    for (const query of ['a', 'b']) {
      history.add(kql(query));
      history.add({ query, language: 'lucene' });
    }
    history.remove(kql('a'));
    expect(history.list('kuery')).toEqual(['b']);
    history.clear('kuery');
    expect([history.list('kuery'), history.list('lucene')]).toEqual([[], ['b', 'a']]);
    history.clear();
    expect(history.list('lucene')).toEqual([]);
  });

  it('drops the oldest beyond the limit', () => {
    const { history } = setUp({}, { limit: 2 });
    for (const text of ['a', 'b', 'c']) history.add(kql(text));
    expect(history.list('kuery')).toEqual(['c', 'b']);
  });

  it('bounds the room that long queries take, without evicting short ones', () => {
    const { history } = setUp();
    history.add(kql('short'));
    for (const letter of 'abcd') history.add(kql(letter.repeat(200_000)));
    expect(history.list('kuery').map((text) => text[0])).toEqual(['d', 'c', 's']);
  });

  it('gives the same array until something changes', () => {
    const { history } = setUp();
    history.add(kql('a'));
    expect(history.list('kuery')).toBe(history.list('kuery'));
  });

  it('tells subscribers of changes under the same key only', () => {
    const { history, open } = setUp();
    const listener = vi.fn();
    const stop = history.subscribe(listener);
    open().add(kql('a'));
    open('logs:other').add(kql('b'));
    stop();
    history.add(kql('c'));
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it('goes on in memory while the storage is full, then merges with another tab', async () => {
    const { history, storage, open, errors } = setUp();
    history.add(kql('a'));
    storage.quota = 0;
    history.add(kql('b'));
    history.add(kql('c'));
    expect([history.list('kuery'), open().list('kuery')]).toEqual([['c', 'b', 'a'], ['a']]);
    storage.quota = Infinity;
    open().add(kql('other tab'));
    history.add(kql('d'));
    expect(open().list('kuery')).toEqual(['d', 'c', 'b', 'other tab', 'a']);
    expect(await errors()).toEqual(['full']);
  });

  it('goes on in memory where storage is forbidden', async () => {
    const { history, storage, errors } = setUp();
    storage.isForbidden = true;
    history.add(kql('a'));
    expect(history.list('kuery')).toEqual(['a']);
    expect(await errors()).toEqual(['unavailable']);
  });

  it.each([
    ['corrupt', '{"version":1,"entr'],
    ['corrupt', ''],
    ['corrupt', '["a"]'],
    ['corrupt', '{"version":1,"entries":[7]}'],
    ['corrupt', '{"entries":[]}'],
    ['newer', '{"version":2,"queries":{}}'],
  ])('reports %s data and never writes over it: %s', async (code, text) => {
    const { history, storage, errors } = setUp({ [ITEM]: text });
    history.add(kql('a'));
    expect(history.list('kuery')).toEqual(['a']);
    history.clear('kuery');
    expect(storage.getItem(ITEM)).toBe(text);
    expect(await errors()).toEqual([code]);
  });

  it('keeps keys that it does not know', () => {
    const entries = [{ query: 'b' }, { query: 'a', pinned: true }];
    const { history, storage } = setUp({ [ITEM]: JSON.stringify({ version: 1, by: 7, entries }) });
    history.add(kql('a'));
    expect(JSON.parse(storage.getItem(ITEM)!)).toEqual({
      version: 1,
      by: 7,
      entries: entries.toReversed(),
    });
  });
});
