// What users stored must open whole in every later release. Never edit the version-1 files: give
// a new version of the format new files, and keep these tests passing.
import { describe, expect, it } from 'vitest';
import { createQueryHistory } from './history.js';
import { readSavedQueries } from './import/read.js';
import { localSavedQueryStore } from './local-store.js';
import { fixture } from './testing/fixtures.js';
import { MemoryStorage } from './testing/memory-storage.js';

const items = JSON.parse(fixture('version-1.storage.json'));
const file = fixture('version-1.export.json');
const { queries } = JSON.parse(file);

describe('version 1 of the format', () => {
  it('opens stored history', () => {
    const history = createQueryHistory('logs:eu', { storage: new MemoryStorage(items) });
    expect(history.list('kuery')).toEqual(['status:500', 'city:"Zürich"']);
    expect(history.list('lucene')).toEqual(['status:[500 TO 599]']);
  });

  it('opens stored queries whole, without writing', async () => {
    const storage = new MemoryStorage(items);
    expect(queries).toHaveLength(2);
    expect(await localSavedQueryStore('logs:eu', { storage }).list()).toEqual({
      queries,
      errors: [],
    });
    expect(Object.fromEntries(storage.items)).toEqual(items);
  });

  it('opens an exported file whole', () => {
    expect(readSavedQueries(file)).toEqual({ queries, problems: [] });
  });
});
