import { documentsProvider, phraseFilter, type CountRequest } from 'kql-query-bar/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inKql, inLucene } from '../../src/testing/fixtures.js';
import { generateWebLogs, webLogsMapping, webLogsPattern } from '../../stories/data/web-logs.js';
import { createIndex, type TestIndex } from './testing/engine.js';
import { connect, valuesOf } from './testing/provider.js';

const documents = generateWebLogs({ count: 1000, now: Date.parse('2025-03-08T00:00:00Z') });
const mappings = { properties: { ...webLogsMapping.properties, unused: { type: 'keyword' } } };
const inMemory = documentsProvider(documents, webLogsPattern);
const context = {
  filters: [phraseFilter('cached', false)],
  timeRange: { from: '2025-03-03T00:00:00Z', to: '2025-03-06T00:00:00Z' },
};
let index: TestIndex;

beforeAll(async () => void (index = await createIndex({ mappings, documents })));
afterAll(() => index.remove());

describe('counting on an engine', () => {
  it('counts as the documents in memory do', async () => {
    const request: CountRequest = {
      ...context,
      searches: [
        { query: inKql('') },
        { query: inLucene('method:GET AND NOT response:200') },
        { query: inKql('extension:css'), withoutFilters: [0] },
        { query: inKql('items:{ name:rake }'), timeRange: null, nearest: true },
        { query: inKql('response:404'), timeRange: { from: '2025-03-07', to: '2025-03-08' } },
      ],
    };
    const counts = await connect(index.name).count(request);
    expect(counts).toEqual(await inMemory.count(request));
    expect(counts.every(({ hits }) => hits > 0)).toBe(true);
    expect(counts[3]).toMatchObject({ before: expect.any(String), after: expect.any(String) });
  });

  it.each([
    ['method', 'get', 'GET'],
    ['method', 'psot', 'POST'],
    ['geo.city', 'Verlin', 'Berlin'],
    ['url.keyword', 'check', '/api/checkout'],
    ['message', 'conection', 'connection'],
    ['items.name', 'whelbarow', 'wheelbarrow'],
    ['response', '2000', '200'],
  ])('finds in %s the value that is like %s', async (field, like, value) => {
    const request = { ...context, searches: [{ query: inKql(''), values: { field, like } }] };
    for (const provider of [connect(index.name), inMemory]) {
      expect((await provider.count(request))[0]?.values?.[0]).toBe(value);
    }
  });

  it('answers that a search was refused, and does not reject', async () => {
    const counts = await connect(index.name).count({ searches: [{ query: inKql('bytes:many') }] });
    expect(counts).toMatchObject([{ refused: true, reason: expect.stringContaining('many') }]);
  });

  it('names the fields that hold data', async () => {
    const names = await connect(index.name).getFieldsWithData();
    expect(names.toSorted()).toEqual((await inMemory.getFieldsWithData()).toSorted());
    expect(names).toContain('items.name');
    expect(names).not.toContain('unused');
  });

  it('matches values anywhere, if it is asked to', async () => {
    for (const provider of [connect(index.name), inMemory]) {
      expect(await valuesOf(provider, 'url.keyword', { prefix: 'CHECK' })).toEqual([]);
      expect(await valuesOf(provider, 'url.keyword', { prefix: 'CHECK', anywhere: true })).toEqual([
        { value: '/api/checkout', count: documents.filter(({ items }) => items).length },
      ]);
    }
  });
});
