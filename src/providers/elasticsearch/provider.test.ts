import { describe, expect, it, vi } from 'vitest';
import { existsFilter } from '../../dsl/filters/builders.js';
import { elasticsearchProvider } from './provider.js';

const caps = (type, rest = {}) => ({
  [type]: { type, searchable: true, aggregatable: true, ...rest },
});
const fields = {
  _id: caps('_id'),
  _seq_no: caps('_seq_no'),
  _own: caps('long'),
  at: caps('date'),
  k: {
    ...caps('keyword', { searchable: false, non_searchable_indices: ['a'] }),
    ...caps('unmapped'),
  },
};
const field = { name: 'k', type: 'string', esTypes: ['keyword'] };
const found = () =>
  Response.json({ aggregations: { values: { buckets: [{ key: 'a.b', doc_count: 2 }] } } });
const refuse = (reason, status = 400) => Response.json({ error: { reason } }, { status });

/** A provider whose searches are answered by a function of their query as text. */
function connect(answer = found, options = {}) {
  const searches = [];
  const fetch = vi.fn(async (url, { body }) => {
    if (url.includes('_field_caps')) return Response.json({ indices: ['a'], fields });
    searches.push(JSON.parse(body));
    return answer(JSON.stringify(searches.at(-1).query));
  });
  const provider = elasticsearchProvider({ url: '/es', index: 'a*', fetch, ...options });
  const values = (rest = {}) => provider.getValues({ field, prefix: '', limit: 5, ...rest });
  return { provider, fetch, searches, values };
}

describe('elasticsearchProvider', () => {
  it('asks nothing until it is used, and for the fields once', async () => {
    const { provider, fetch } = connect();
    expect(fetch).not.toHaveBeenCalled();
    const pattern = await provider.getIndexPattern();
    expect(await provider.getIndexPattern()).toBe(pattern);
    expect(fetch.mock.calls.map(([url]) => url)).toEqual([
      '/es/a*/_field_caps?fields=*&ignore_unavailable=true',
    ]);
    expect(pattern).toMatchObject({
      title: 'a*',
      timeFieldName: 'at',
      fields: [
        { name: 'at' },
        { ...field, searchable: true },
        { name: '_id', aggregatable: false },
        { name: '_own' },
      ],
    });
  });

  it('bounds the search, and writes the prefix as text in any case', async () => {
    const { values, searches } = connect();
    expect(await values({ prefix: 'A.', limit: Infinity })).toEqual([{ value: 'a.b', count: 2 }]);
    expect(searches).toMatchObject([
      {
        size: 0,
        terminate_after: 100_000,
        timeout: '10000ms',
        aggs: { values: { terms: { field: 'k', size: 1000, include: '[Aa]\\..*' } } },
      },
    ]);
  });

  it.each([{ aggregatable: false }, { type: 'conflict' }, { type: 'geo_point' }])(
    'does not search a field with %j',
    async (change) => {
      const { values, fetch } = connect();
      expect(await values({ field: { ...field, ...change } })).toEqual([]);
      expect(fetch).not.toHaveBeenCalled();
    },
  );

  const narrowed = {
    clauses: [{ query: 'typed:*', language: 'kuery' }],
    filters: [existsFilter('hosted')],
  };
  const conditions = (searches) =>
    searches.map(({ query }) =>
      JSON.stringify(query)
        .match(/typed|hosted|regexp/g)
        ?.join(),
    );

  it('gives up the clauses, and then the filters, that the engine refuses', async () => {
    const { values, searches } = connect((query) =>
      query.includes('hosted') ? refuse('too many', 500) : found(),
    );
    expect(await values(narrowed)).toHaveLength(1);
    expect(conditions(searches)).toEqual(['hosted,typed', 'hosted', undefined]);
  });

  it('keeps narrowing where regexp queries are forbidden', async () => {
    const reason =
      "[regexp] queries cannot be executed when 'search.allow_expensive_queries' is set to false.";
    const { values, searches } = connect((query) =>
      query.includes('regexp') ? refuse(reason) : found(),
    );
    expect(await values({ ...narrowed, prefix: 'a' })).toHaveLength(1);
    expect(conditions(searches)).toEqual(['hosted,typed,regexp', 'hosted,typed']);
  });

  it('applies a time range to timeFieldName, with a given pattern too', async () => {
    const indexPattern = { title: 'a*', fields: [field] };
    const { values, searches } = connect(found, { indexPattern, timeFieldName: 'at' });
    await values({ timeRange: { from: 'now-1h', to: 'now' } });
    expect(JSON.stringify(searches)).toContain('{"at":{"gte":"now-1h"');
  });

  it('does not press a busy cluster, and keeps no failure', async () => {
    const { values, searches } = connect(vi.fn(found).mockReturnValueOnce(refuse('full', 429)));
    await expect(values(narrowed)).rejects.toMatchObject({ code: 'too-many-requests' });
    expect(searches).toHaveLength(1);
    expect(await values(narrowed)).toHaveLength(1);
  });

  it('leaves the frozen tier out of suggestions unless asked, and never out of counts', async () => {
    const frozen = ({ searches }) =>
      searches.map((body) => /data_frozen/.test(JSON.stringify(body)));
    const [usual, asked] = [connect(), connect(found, { includeFrozen: true })];
    await Promise.all([usual.values(), asked.values()]);
    const searches = [{ query: { query: 'k:a', language: 'kuery' } }];
    await usual.provider.count({ searches }).catch(() => {});
    expect([frozen(usual), frozen(asked)]).toEqual([[true, false], [false]]);
  });

  it('has the engine number the values only of a field that has shown to have few', async () => {
    const reply = (count, others) =>
      Response.json({
        aggregations: {
          values: { sum_other_doc_count: others, buckets: [{ key: 'a', doc_count: count }] },
        },
      });
    const replies = [reply(5000, 0), reply(1, 5000), reply(5000, 0), found()];
    const { values, searches } = connect(() => replies.shift());
    while (replies.length) await values();
    expect(searches.map(({ aggs }) => aggs.values.terms.execution_hint)).toEqual([
      'map',
      undefined,
      'map',
      'map',
    ]);
  });

  it('uses the buckets of a search that timed out, and says so', async () => {
    const onPartial = vi.fn();
    const late = async () => Response.json({ ...(await found().json()), timed_out: true });
    expect(await connect(late, { onPartial }).values()).toEqual([
      { value: 'a.b', count: 2, partial: true },
    ]);
    expect(onPartial.mock.lastCall[0].code).toBe('timeout');
  });

  it('sends no search if a required filter cannot be compiled', async () => {
    const { values, searches } = connect(found, { requiredFilters: [{ meta: {} }] });
    await expect(values()).rejects.toThrow('has no query');
    expect(searches).toEqual([]);
  });

  it('refuses JSON that is not from a cluster', async () => {
    const { provider, values } = connect(found, { fetch: async () => Response.json({ ok: true }) });
    await expect(provider.getIndexPattern()).rejects.toMatchObject({ code: 'invalid-response' });
    await expect(values()).rejects.toMatchObject({ code: 'invalid-response' });
  });
});
