import { describe, expect, it, vi } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { phraseFilter } from '../dsl/filters/builders.js';
import { remoteProvider } from '../providers/remote.js';
import { inKql, inLucene } from '../testing/fixtures.js';
import { providerHandler } from './handler.js';

const ADDRESS = 'http://localhost/suggest';
const properties = {
  at: { type: 'date' },
  name: { type: 'keyword' },
  pay: { type: 'keyword' },
  tenant: { type: 'keyword' },
  salary: { type: 'alias', path: 'pay' },
};
const capabilities = Object.keys(properties).map((name) => {
  const type = name === 'at' ? 'date' : 'keyword';
  return [name, { [type]: { searchable: true, aggregatable: true } }];
});
const found = () =>
  Response.json({
    aggregations: {
      values: { buckets: [{ key: 'ann', doc_count: 2 }] },
      search0: { doc_count: 2 },
    },
  });
const access = {
  requiredFilters: [phraseFilter('tenant', 'acme')],
  policy: createPolicy({ allowedFields: (name) => !/^(pay|tenant)$/.test(name) }),
};
const request = { field: { name: 'name', type: 'string' }, prefix: '', limit: 5 };

/** A remote provider, its handler, and a cluster whose searches `answer` replies to. */
function connect(options = {}, answer = found) {
  const searches = [];
  const cluster = vi.fn(async (url, { body }) => {
    if (url.includes('_mapping')) return Response.json({ staff: { mappings: { properties } } });
    if (url.includes('_field_caps')) {
      return Response.json({ fields: Object.fromEntries(capabilities) });
    }
    searches.push(body);
    return answer();
  });
  const onError = vi.fn();
  const connection = { url: '/cluster', index: 'staff', fetch: cluster };
  const handle = providerHandler({ ...connection, authorize: () => access, onError, ...options });
  const fetch = (url, init) => handle(new Request(url, init));
  const post = (body) => fetch(ADDRESS, { method: 'POST', body: JSON.stringify(body) });
  const provider = remoteProvider({ url: ADDRESS, fetch });
  return { provider, handle, post, searches, cluster, onError };
}

describe('access', () => {
  it.each([null, undefined, false])(
    'is refused for %j, before the cluster is asked',
    async (given) => {
      const { provider, cluster } = connect({ authorize: async () => given });
      await expect(provider.getValues(request)).rejects.toMatchObject({
        code: 'unauthorized',
        status: 401,
      });
      expect(cluster).not.toHaveBeenCalled();
    },
  );

  it.each([
    true,
    new Response(null, { status: 401 }),
    { filters: access.requiredFilters },
    { policy: { allowedFields: ['name'] } },
    { requiredFilters: null },
    { requiredFilters: [undefined] },
  ])('fails for %j, rather than give everything', async (given) => {
    const { provider, searches, onError } = connect({ authorize: () => given });
    await expect(provider.getValues(request)).rejects.toMatchObject({ status: 500 });
    expect(searches).toEqual([]);
    expect(onError.mock.lastCall[0]).toBeInstanceOf(TypeError);
  });

  it('cannot be left out by mistake', () => {
    expect(() => connect({ authorize: undefined })).toThrow('"authorize" is missing');
  });

  it("is each user's own, on top of the handler's required filters", async () => {
    const tenants = ['first', 'second'];
    const { provider, searches, cluster } = connect({
      requiredFilters: [phraseFilter('name', 'shared')],
      authorize: () => ({ requiredFilters: [phraseFilter('tenant', tenants.shift())] }),
    });
    await Promise.all([provider.getValues(request), provider.getValues(request)]);
    expect(searches.map((body) => body.match(/shared|first|second/g).join())).toEqual([
      'shared,first',
      'shared,second',
    ]);
    expect(cluster).toHaveBeenCalledTimes(3);
  });

  it.each([
    [400, { error: { reason: 'globex' } }],
    [500, { error: { reason: 'globex' } }],
    [200, { _shards: { total: 2, failed: 1, failures: [{ reason: { reason: 'globex' } }] } }],
  ])("holds on every retry after a %i, and the engine's text stays here", async (status, body) => {
    const { provider, searches, onError } = connect({}, () => Response.json(body, { status }));
    const narrowed = {
      ...request,
      clauses: [inKql('name:a')],
      filters: [phraseFilter('name', 'b')],
    };
    const error = await provider.getValues(narrowed).catch((error) => error);
    expect([error.status, error.message]).toEqual([502, expect.not.stringContaining('globex')]);
    expect(onError.mock.lastCall[0].message).toContain('globex');
    expect(await provider.count({ searches: [{ query: inKql('name:a') }] })).toEqual([
      { hits: 0, refused: true },
    ]);
    expect(searches.map((search) => search.includes('acme'))).toEqual([true, true, true, true]);
  });
});

describe('fields', () => {
  it('lack those that are forbidden, and their aliases', async () => {
    const { fields } = await connect().provider.getIndexPattern();
    expect(fields.map(({ name }) => name)).toEqual(['at', 'name']);
  });

  it('lack scripts, which the server still runs', async () => {
    const fields = [{ name: 'one', type: 'number', scripted: true, script: 'secret()' }];
    const runtimeMappings = { two: { type: 'long', script: { source: 'secret()' } } };
    const { provider, searches } = connect({
      indexPattern: { title: '', fields, runtimeMappings },
    });
    const pattern = await provider.getIndexPattern();
    expect(JSON.stringify(pattern)).not.toContain('secret');
    await provider.getValues({ ...request, field: pattern.fields[0] });
    expect(searches[0].match(/secret/g)).toHaveLength(2);
  });

  it('are not given if the aliases cannot be read', async () => {
    const { cluster, provider, onError } = connect();
    const answer = cluster.getMockImplementation();
    cluster.mockImplementation(async (url, init) =>
      url.includes('_mapping') ? Response.json({}, { status: 403 }) : answer(url, init),
    );
    await expect(provider.getIndexPattern()).rejects.toMatchObject({ status: 502 });
    expect(onError.mock.lastCall[0].message).toContain('readMapping');
  });

  it.each(['pay', 'salary', 'unknown'])('have no values for %s', async (name) => {
    const { provider, searches } = connect();
    expect(await provider.getValues({ ...request, field: { name } })).toEqual([]);
    expect(searches).toEqual([]);
  });
});

describe("a client's request", () => {
  it('brings no script, index or Query DSL to the cluster', async () => {
    const { post, searches, cluster } = connect({ authorize: () => ({}) });
    const smuggled = { script: { script: 'smuggled' } };
    const extras = { index: 'smuggled', query: smuggled, filters: [{ query: smuggled }] };
    const clauses = [inLucene(JSON.stringify(smuggled))];
    const values = { ...request, ...extras, field: 'name', clauses };
    expect((await post({ method: 'getValues', request: values })).status).toBe(200);
    const field = { name: 'name', type: 'string', scripted: true, script: 'smuggled' };
    expect((await post({ method: 'getValues', request: { ...values, field } })).status).toBe(400);
    const options = { queryStringOptions: { fields: ['smuggled'] } };
    const counted = [clauses[0], inLucene('a')].map((query) => ({ query }));
    await post({ method: 'count', request: { searches: counted, options } });
    expect(searches).toHaveLength(2);
    expect(JSON.stringify(cluster.mock.calls)).not.toContain('smuggled');
  });

  it('narrows values by what is allowed, and leaves out the rest', async () => {
    const policy = createPolicy({ allowedFields: ['name'] });
    const { provider, searches } = connect({ authorize: () => ({ policy }) });
    const values = await provider.getValues({
      ...request,
      clauses: ['name:kept', 'salary:left', 'left'].map(inKql),
      filters: [phraseFilter('name', 'kept'), phraseFilter('pay', 'left')],
      timeRange: { from: 'left', to: 'now' },
    });
    expect(values).toEqual([{ value: 'ann', count: 2 }]);
    expect(searches[0].match(/kept|left/g)).toEqual(['kept', 'kept']);
  });

  it('has each search counted whole or not at all', async () => {
    const { provider, searches } = connect();
    const refused = { hits: 0, refused: true };
    const counts = await provider.count({
      filters: [phraseFilter('pay', 9), phraseFilter('name', 'kept')],
      searches: [
        { query: inKql('name:a') },
        { query: inKql('pay:9'), withoutFilters: [0] },
        { query: inKql('name:a'), withoutFilters: [0], values: { field: 'pay' } },
      ],
    });
    expect(counts).toEqual([refused, refused, { hits: 2 }]);
    expect(searches[0].match(/kept|pay/g)).toEqual(['kept']);
  });

  it.each([
    [{ limit: 1001 }, 400, '"limit" must be a number from 0 to 1000.'],
    [{ clauses: Array(101).fill(inKql('a')) }, 400, '"clauses" must be a list of at most 100.'],
    [{ filters: Array(101).fill({}) }, 400, '"filters" must be a list of at most 100.'],
    [{ prefix: 'a'.repeat(1001) }, 400, '"prefix" must be text of at most 1000 characters.'],
    [{ clauses: [{ query: {}, language: 'lucene' }] }, 400, '"query" must be text.'],
    [{ prefix: 'a'.repeat(500_000) }, 413, 'The request is too large. The limit is 500000 bytes.'],
  ])('is refused at once beyond a limit, case %#', async (change, status, message) => {
    const { provider, cluster } = connect();
    const asked = provider.getValues({ ...request, ...change });
    await expect(asked).rejects.toMatchObject({ code: 'rejected', status, message });
    expect(cluster).not.toHaveBeenCalled();
  });

  it('is refused if its wildcards multiply beyond the limit', async () => {
    const fields = Array.from({ length: 10_000 }, (_, at) => ({ name: `g${at}`, type: 'string' }));
    const { provider } = connect({ indexPattern: { title: '', fields }, authorize: () => ({}) });
    for (const clauses of [Array(100).fill('g*:v'), [`g*:${'v'.repeat(400_000)}`]]) {
      const asked = provider.getValues({
        ...request,
        field: fields[0],
        clauses: clauses.map(inKql),
      });
      await expect(asked).rejects.toMatchObject({ status: 413 });
    }
  });

  it('is not read to its end if it has none', async () => {
    const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
    const sent = new Request(ADDRESS, { method: 'POST', body, duplex: 'half' });
    expect((await connect().handle(sent)).status).toBe(413);
  });

  it('must be a POST that names a method', async () => {
    const { handle, post } = connect();
    const replies = [
      handle(new Request(ADDRESS)),
      ...[{ size: 100 }, { method: 'constructor' }, []].map(post),
    ];
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([405, 400, 400, 400]);
  });
});

describe('remoteProvider', () => {
  it.each([
    [200, '<html>', 'invalid-response', 'not from a providerHandler'],
    [404, '', 'invalid-response', '(404)'],
    [302, '', 'invalid-response', 'redirect'],
    [401, '', 'unauthorized', 'not signed in'],
    [503, '', 'server-error', '(503)'],
  ])('names the cause of a %i from something else', async (status, body, code, message) => {
    const fetch = async () => new Response(body, { status });
    await expect(
      remoteProvider({ url: '/suggest', fetch }).getIndexPattern(),
    ).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });
});
