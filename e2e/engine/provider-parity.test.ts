import { documentsProvider, phraseFilter, suggest, type ValueRequest } from 'kql-query-bar/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { kqlQuery } from '../../stories/data/queries.js';
import { generateWebLogs, webLogsMapping, webLogsPattern } from '../../stories/data/web-logs.js';
import { createIndex, type TestIndex } from './testing/engine.js';
import { connect, valuesOf } from './testing/provider.js';

describe('the engine and documents in memory', () => {
  const documents = generateWebLogs({ count: 1500, now: Date.UTC(2025, 5, 15) });
  const inMemory = documentsProvider(documents, webLogsPattern);
  let index: TestIndex;

  beforeAll(async () => {
    index = await createIndex({ mappings: webLogsMapping, documents });
  });
  afterAll(() => index?.remove());

  it.each<[string, Partial<ValueRequest>]>([
    ['extension', {}],
    ['tags', { prefix: 'S' }],
    ['machine.os.keyword', { prefix: 'w' }],
    ['response', { prefix: '40' }],
    ['duration', { prefix: '3.' }],
    ['clientip', { prefix: '198.51.100.1', limit: 500 }],
    ['clientip', { prefix: '2001:DB8:2', limit: 500 }],
    ['items.name', {}],
    ['items.quantity', { prefix: '2' }],
    ['extension', { clauses: [kqlQuery('response:404')] }],
    ['host', { clauses: [{ query: 'bytes:>5000 -method:POST', language: 'lucene' }] }],
    [
      'items.name',
      { clauses: [kqlQuery('response:200')], nestedClauses: [kqlQuery('quantity > 4')] },
    ],
    ['response', { filters: [phraseFilter('tags', 'success', { negate: true })] }],
    ['geo.city', { timeRange: { from: '2025-06-13', to: '2025-06-13T12:00:00Z' } }],
    ['method', { clauses: [kqlQuery('response:(')], filters: [phraseFilter('response', 404)] }],
    ['method', { clauses: [kqlQuery('bytes:many')], filters: [phraseFilter('response', 404)] }],
  ])('suggest the same for %s with %j', async (name, rest) => {
    const expected = await valuesOf(inMemory, name, rest);
    expect(expected).not.toEqual([]);
    const found = await valuesOf(connect(index.name), name, rest);
    expect(found.map(({ count }) => count)).toEqual(expected.map(({ count }) => count));
    expect(new Set(found)).toEqual(new Set(expected));
  });

  it('offers only the extensions seen with a 404, unless narrowing is off', async () => {
    const text = 'response:404 and extension:';
    const labels = async (narrow: boolean) =>
      new Set(
        (await suggest(kqlQuery(text), text.length, connect(index.name), { narrow })).flatMap(
          ({ kind, label }) => (kind === 'value' ? label : []),
        ),
      );
    const extensions = (logs: typeof documents) =>
      new Set(logs.flatMap(({ extension }) => extension ?? []));
    expect(await labels(true)).toEqual(
      extensions(documents.filter(({ response }) => response === 404)),
    );
    expect(await labels(false)).toEqual(extensions(documents));
  });
});
