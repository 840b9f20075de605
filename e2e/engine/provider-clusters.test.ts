// Clusters as they are run: with indices that are red, closed, hidden or blocked, and with limits.

import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { phraseFilter } from 'kql-query-bar/core';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { kqlQuery } from '../../stories/data/queries.js';
import { request } from './launcher/client.js';
import {
  createIndex,
  engineUrl,
  engineVersion,
  isOwnEngine,
  uniquePrefix,
  withClusterSettings,
} from './testing/engine.js';
import { connect, valuesOf } from './testing/provider.js';

const { name: engine } = await engineVersion();
const keyword = { type: 'keyword' };
const mappings = {
  properties: {
    tenant: keyword,
    tag: keyword,
    size: { type: 'long' },
    items: { type: 'nested', properties: { sku: keyword } },
  },
};
const documents = [
  ...Array.from({ length: 30 }, () => ({ tenant: 'b' })),
  { tenant: 'a', tag: 'apple', size: 1, items: [{ sku: 'x1' }, { sku: 'y1' }] },
  { tenant: 'b', tag: 'apricot', size: 2 },
];
const TAGS = [
  { value: 'apple', count: 1 },
  { value: 'apricot', count: 1 },
];

const prefix = uniquePrefix();
const index = await createIndex({ mappings, documents }, prefix);
afterAll(index.remove);

/** A further index for one test. */
async function another(settings: object = {}) {
  const other = await createIndex({ mappings, settings, documents: [{ tag: 'other' }] }, prefix);
  onTestFinished(async () => void (await other.remove()));
  return other;
}

function recording() {
  const searches: string[] = [];
  const record = (url: string, init: RequestInit) => {
    if (url.includes('/_search')) searches.push(String(init.body));
    return fetch(url, init);
  };
  return { searches, fetch: record };
}

describe('with some data out of reach', () => {
  it('uses the other indices when one is red, and says so', async () => {
    const red = `${engineUrl()}/${prefix}red`;
    const settings = { 'routing.allocation.require._name': 'no-such-node' };
    await request('PUT', `${red}?wait_for_active_shards=0`, { settings, mappings });
    onTestFinished(async () => void (await request('DELETE', red)));
    const onPartial = vi.fn();
    const provider = connect(`${prefix}*`, { onPartial });

    const { partial } = await provider.getIndexPattern();
    // The others pass over such an index without a word.
    if (/elasticsearch-[89]/.test(engine)) expect(partial).toBe(true);
    expect(await valuesOf(provider, 'tag')).toEqual(TAGS.map((tag) => ({ ...tag, partial: true })));
    expect(onPartial.mock.lastCall![0].message).toContain('1 of 2 shards failed');
    expect(await provider.getFieldsWithData()).toContain('tag');
    // It does not go on to values that the clause rules out.
    const none = valuesOf(provider, 'tag', { clauses: [kqlQuery('size:9')] });
    await expect(none).rejects.toMatchObject({ code: 'shard-failure' });
  });

  it.runIf(isOwnEngine)('uses the local indices when a remote cluster is down', async () => {
    const remote = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(remote, 'listening');
    onTestFinished(() => void remote.close());
    const settings = {
      'cluster.remote.down.seeds': [`127.0.0.1:${(remote.address() as AddressInfo).port}`],
      'cluster.remote.down.skip_unavailable': true,
    };
    await withClusterSettings(settings, async () => {
      const values = await valuesOf(connect(`${index.name},down:logs`), 'tag');
      expect(values).toEqual(TAGS.map((tag) => ({ ...tag, partial: true })));
    });
  });

  it('passes over a name that is absent, also one in date math', async () => {
    for (const absent of [`${prefix}absent`, `<${prefix}{now/d}>`]) {
      expect(await valuesOf(connect(`${index.name},${absent}`), 'tag')).toEqual(TAGS);
      await expect(connect(absent).getIndexPattern()).rejects.toMatchObject({
        code: 'index-not-found',
      });
    }
  });

  it('passes over a closed index behind an alias', async () => {
    const closed = await another();
    const alias = `${prefix}alias`;
    const actions = [{ add: { indices: [index.name, closed.name], alias } }];
    await request('POST', `${engineUrl()}/_aliases`, { actions });
    onTestFinished(async () => void (await request('DELETE', `${index.url}/_alias/${alias}`)));
    await request('POST', `${closed.url}/_close`);
    expect(await valuesOf(connect(alias, { readMapping: true }), 'tag')).toEqual(TAGS);
  });

  it('reads hidden indices if it is asked to', async () => {
    await another({ hidden: true });
    const after = (allowHidden: boolean) =>
      valuesOf(connect(`${prefix}*`, { allowHidden }), 'tag', { prefix: 'o' });
    expect(await after(false)).toEqual([]);
    expect(await after(true)).toEqual([{ value: 'other', count: 1 }]);
  });

  it('names a read block as the cause', async () => {
    const blocked = await another();
    await request('PUT', `${blocked.url}/_settings`, { 'blocks.read': true });
    const field = { name: 'tag', type: 'string' };
    const asked = connect(blocked.name).getValues({ field, prefix: '', limit: 5 });
    const { message } = await asked.catch((error) => error);
    expect(message).toMatch(/^A block .*index read/);
    expect(message).not.toContain('permission');
  });
});

describe('within limits', () => {
  it.each(['tag', 'size', 'items.sku'])(
    'spends terminateAfter on documents with %s',
    async (name) => {
      expect(await valuesOf(connect(index.name, { terminateAfter: 10 }), name)).toHaveLength(2);
    },
  );

  it.runIf(isOwnEngine)('finds values without expensive queries, and tries them once', async () => {
    await withClusterSettings({ 'search.allow_expensive_queries': false }, async () => {
      const { searches, fetch } = recording();
      const provider = connect(index.name, { fetch });
      expect(await valuesOf(provider, 'items.sku', { prefix: 'X' })).toEqual([
        { value: 'x1', count: 1 },
      ]);
      expect(searches).toHaveLength(2);
      expect(await valuesOf(provider, 'items.sku')).toHaveLength(2);
      expect(await valuesOf(provider, 'tag', { prefix: 'app' })).toEqual([TAGS[0]]);
      expect(searches).toHaveLength(4);
    });
  });
});

describe('requiredFilters', () => {
  const requiredFilters = [phraseFilter('tenant', 'a')];

  it('stay when the engine refuses the clauses and the filters', async () => {
    const { searches, fetch } = recording();
    const provider = connect(index.name, { requiredFilters, fetch });
    const refused = { clauses: [kqlQuery('size:many')], filters: [phraseFilter('size', 'few')] };
    expect(await valuesOf(provider, 'tag', refused)).toEqual([TAGS[0]]);
    expect(searches).toHaveLength(3);
  });

  it('bind counts, matches further in, and the fields with data', async () => {
    const provider = connect(index.name, { requiredFilters });
    const searches = [{ query: kqlQuery(''), values: { field: 'tag', like: 'apricot' } }];
    expect(await provider.count({ searches })).toEqual([{ hits: 1, values: [] }]);
    expect(await valuesOf(provider, 'tag', { prefix: 'cot', anywhere: true })).toEqual([]);
    const other = connect(index.name, { requiredFilters: [phraseFilter('tenant', 'b')] });
    expect(await other.getFieldsWithData()).toEqual(['size', 'tag', 'tenant']);
  });

  it('fail the request if the engine refuses them', async () => {
    const provider = connect(index.name, { requiredFilters: [phraseFilter('size', 'few')] });
    await expect(valuesOf(provider, 'tag')).rejects.toMatchObject({ code: 'rejected' });
  });
});
