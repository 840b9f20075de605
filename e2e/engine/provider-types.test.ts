// Types of field whose values the engines report in ways of their own.

import { suggest, toQueryDsl, type IndexPatternProvider } from 'kql-query-bar/core';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { kqlQuery } from '../../stories/data/queries.js';
import { createIndex, engineVersion, uniquePrefix } from './testing/engine.js';
import { connect, valuesOf } from './testing/provider.js';

const { name: engine, flattenedType } = await engineVersion();

/** Each type, the engines that have it, and values as they should be suggested. */
const TYPES = (
  [
    [{ type: 'constant_keyword', value: 'Prod' }, /opensearch/, ['Prod']],
    [{ type: 'half_float' }, /./, [0.1, 1.1, -2.7, 1000.5, 0.00001, 2052, 60000]],
    [{ type: 'float' }, /./, [0.1, 1.1, 16777216]],
    [{ type: 'unsigned_long' }, /opensearch/, [7, '9007199254740993', '18446744073709551615']],
    [{ type: 'wildcard', doc_values: true }, /opensearch/, ['foo bar', 'Food']],
    [{ type: 'version' }, /opensearch-3|elasticsearch-8/, ['1.2.3', '1.10.0-Beta', '2.0.0']],
  ] as const
)
  .filter(([, engines]) => engines.test(engine))
  .map(([mapping, , values]) => ({
    mapping,
    type: mapping.type,
    values,
  }));

const labelsAfter = async (text: string, provider: IndexPatternProvider) =>
  (await suggest(kqlQuery(text), text.length, provider, { onError: expect.unreachable }))
    .filter(({ kind }) => kind === 'value')
    .map(({ label }) => label);

describe('every suggested value finds a document', async () => {
  const index = await createIndex({
    mappings: { properties: Object.fromEntries(TYPES.map(({ type, mapping }) => [type, mapping])) },
    documents: TYPES.flatMap(({ type, values }) => values.map((value) => ({ [type]: value }))),
  });
  afterAll(index.remove);

  it.each(TYPES)('of $type', async ({ type, values }) => {
    const provider = connect(index.name);
    const pattern = await provider.getIndexPattern();
    for (const prefix of ['', String(values.at(-1)).slice(0, 1).toLowerCase()]) {
      const found = (await valuesOf(provider, type, { prefix })).map(({ value }) => value);
      const expected = values.filter((value) => String(value).toLowerCase().startsWith(prefix));
      expect.soft(new Set(found)).toEqual(new Set(expected));
    }
    const text = `${type}:`;
    const offered = await suggest(kqlQuery(text), text.length, provider);
    for (const { insert } of offered.filter(({ kind }) => kind === 'value')) {
      const ids = await index.ids(toQueryDsl(kqlQuery(text + insert), pattern));
      expect.soft(ids, insert).not.toEqual([]);
    }
  });
});

describe('a field with another type in each index', async () => {
  const prefix = uniquePrefix();
  const indexWith = (size: string, word: string, documents: object[]) =>
    createIndex(
      { mappings: { properties: { size: { type: size }, word: { type: word } } }, documents },
      prefix,
    );
  const indices = [
    await indexWith('long', 'keyword', [{ size: 1, word: 'Apple' }, { size: 12 }]),
    await indexWith('float', 'text', [{ size: 1.1, word: 'apricot jam' }, { size: 1 }]),
  ];
  afterAll(() => Promise.all(indices.map((index) => index.remove())));

  it.each(['', '1'])('has values as long and float, after "%s"', async (typed) => {
    const values = await valuesOf(connect(`${prefix}*`), 'size', { prefix: typed });
    expect(values.map(({ value }) => value).sort()).toEqual([1, 1.1, 12]);
  });

  it('has the values of the indices where it is a keyword and not text', async () => {
    const provider = connect(`${prefix}*`);
    expect(await labelsAfter('word:', provider)).toEqual(['Apple']);
    expect(await labelsAfter('word:a', provider)).toEqual(['Apple']);
    expect(await labelsAfter('word:apr', provider)).toEqual([]);
  });
});

describe.runIf(flattenedType)('a flattened field', () => {
  async function connectToLabels() {
    const index = await createIndex({
      mappings: { properties: { labels: { type: flattenedType } } },
      documents: [{ labels: { env: 'Prod', team: 'platform' } }, { labels: { env: 'Été' } }],
    });
    onTestFinished(async () => void (await index.remove()));
    return connect(index.name);
  }

  it('is one field', async () => {
    const { fields } = await (await connectToLabels()).getIndexPattern();
    expect(fields.map(({ name }) => name).filter((name) => name[0] !== '_')).toEqual(['labels']);
  });

  it.runIf(flattenedType === 'flattened')('has values under each key', async () => {
    const provider = await connectToLabels();
    const field = { name: 'labels.env', type: 'string', esTypes: ['flattened'] };
    for (const given of [field, { ...field, esTypes: ['keyword'] }]) {
      const after = async (prefix: string) =>
        (await provider.getValues({ field: given, prefix, limit: 5 })).map(({ value }) => value);
      expect(await after('')).toEqual(['Prod', 'Été']);
      expect(await after('p')).toEqual(['Prod']);
      expect(await after('ét')).toEqual(['Été']);
    }
  });
});

it.runIf(/elasticsearch-[89]/.test(engine))('a counter has no values, and no error', async () => {
  const index = await createIndex({
    settings: { mode: 'time_series', routing_path: ['host'] },
    mappings: {
      properties: {
        '@timestamp': { type: 'date' },
        host: { type: 'keyword', time_series_dimension: true },
        sent: { type: 'long', time_series_metric: 'counter' },
      },
    },
    documents: [],
  });
  onTestFinished(async () => void (await index.remove()));
  const provider = connect(index.name);
  expect(await valuesOf(provider, 'sent')).toEqual([]);
  const saved = { name: 'sent', type: 'number', esTypes: ['long'], aggregatable: true };
  expect(await provider.getValues({ field: saved, prefix: '', limit: 5 })).toEqual([]);
});

it.runIf(/elasticsearch-[89]/.test(engine))("a data view's runtime field has values", async () => {
  const index = await createIndex({
    mappings: { dynamic: false },
    documents: [
      { rt: 'foo', kind: 'a' },
      { rt: 'bar', kind: 'b' },
    ],
  });
  onTestFinished(async () => void (await index.remove()));
  const fields = ['rt', 'kind'].map((name) => ({ name, type: 'string', esTypes: ['keyword'] }));
  const runtimeMappings = { rt: { type: 'keyword' }, kind: { type: 'keyword' } } as const;
  const provider = connect(index.name, { indexPattern: { title: '', fields, runtimeMappings } });
  expect(await labelsAfter('rt:f', provider)).toEqual(['foo']);
  expect(await labelsAfter('not rt:foo and kind:', provider)).toEqual(['b']);
  const searches = [{ query: kqlQuery('not rt:foo') }];
  expect(await provider.count({ searches })).toEqual([{ hits: 1 }]);
});
