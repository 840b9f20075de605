import { buildEsQuery, diagnose, elasticsearchProvider } from 'kql-query-bar/core';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  documents,
  judge,
  mappings,
  pattern,
  slippedSearches,
  type Search,
} from '../../src/diagnose/testing/slips.js';
import { inKql } from '../../src/testing/fixtures.js';
import { request } from './launcher/client.js';
import { createIndex, engineUrl, sampleSize, type TestIndex } from './testing/engine.js';

let index: TestIndex;

beforeAll(async () => void (index = await createIndex({ mappings, documents })));
afterAll(() => index.remove());

/** A provider, and how many searches it has sent. */
function connect() {
  const send = vi.fn(fetch);
  const provider = elasticsearchProvider({ url: engineUrl(), index: index.name, fetch: send });
  const searches = () => send.mock.calls.filter(([url]) => String(url).includes('_search')).length;
  return { provider, searches };
}

async function count({ query, filters, timeRange }: Search) {
  const body = { query: buildEsQuery(pattern, query, filters, { timeRange }) };
  return (await request<{ count: number }>('POST', `${index.url}/_count`, body)).count;
}

describe('diagnose on an engine', () => {
  it('undoes at least 95% of slips with its first repair, and states true counts', async () => {
    const slips = slippedSearches(Math.max(5, await sampleSize(10)), 2);
    const { provider, searches } = connect();
    const { missed, untrue } = await judge(slips, provider, count);

    expect(untrue).toEqual([]);
    expect(missed.length / slips.length, missed.join('\n')).toBeLessThanOrEqual(0.05);
    expect(searches()).toBeLessThanOrEqual(3 * slips.length);
  });

  it.each(['bytes:many', 'geo.coordinates:here', 'clientip:10.*'])(
    'is not sunk by %s, which the engine refuses',
    async (bad) => {
      const { provider, searches } = connect();
      const { clauses, causes } = await diagnose(
        inKql(`method:get and ${bad} and response:200`),
        provider,
      );
      const ok = documents.filter(({ response }) => response === 200);
      expect(clauses.map(({ refused, hits }) => refused ?? hits)).toEqual([0, true, ok.length]);
      const repair = causes.find(({ code }) => code === 'letter-case')?.repairs[0];
      expect(repair?.hits).toBe(ok.filter(({ method }) => method === 'GET').length);
      expect(searches()).toBeLessThanOrEqual(4);
    },
  );
});
