// What a pattern keeps of a mapping or a data view, held to the hits of an engine.

import {
  buildEsQuery,
  createMatcher,
  indexPatternFromMapping,
  indexPatternFromSavedObject,
  kql,
  toQueryDsl,
  type Query,
} from 'kql-query-bar/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { request } from './launcher/client.js';
import { createIndex, engineUrl, engineVersion, uniquePrefix } from './testing/engine.js';
import { sideBySide } from './testing/side-by-side.js';

const { isOpenSearch, major } = await engineVersion();
const isElasticsearch7 = !isOpenSearch && major < 8;
const inKql = (query: string): Query => ({ query, language: 'kuery' });
const both = (ids: string) => ({ memory: ids, engine: ids });

async function load(mappings: object, documents: object[]) {
  const index = await createIndex({ mappings, documents });
  onTestFinished(async () => void (await index.remove()));
  const pattern = indexPatternFromMapping(await request('GET', `${index.url}/_mapping`));
  return { pattern, index, find: (text: string) => index.ids(toQueryDsl(inKql(text), pattern)) };
}

describe('a date format', () => {
  /** A format, three dates in rising order, and a text that it does not take. */
  const FORMATS = [
    ['yyyy/MM/dd', '2023/12/31', '2024/03/05', '2024/03/06', '2024-03-05'],
    ['yyyyMMdd||epoch_second', '20240304', '20240305', '1709800000', '2024-03-05'],
    ['epoch_second', '1709632799', '1709632800', '1709632801.5', '2024-03-05'],
    ['d.M.yy', '31.12.23', '5.3.24', '06.03.24', '5/3/24'],
    [
      'yyyy-MM-dd HH:mm:ss',
      '2024-03-05 09:59:59',
      '2024-03-05 10:00:00',
      '2024-03-05 10:00:01',
      '2024-03-05',
    ],
    ['yyyy-MM-dd[ HH:mm]', '2024-03-04 23:59', '2024-03-05', '2024-03-06 00:00', '2024-3-5'],
    [
      'dd/MMM/yyyy:HH:mm:ss Z',
      '05/Mar/2024:10:30:00 +0100',
      '05/Mar/2024:10:00:00 +0000',
      '05/Mar/2024:09:00:00 -0200',
      '05/03/2024',
    ],
    [
      "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
      '2024-03-05T10:00:00.001+01:00',
      '2024-03-05T10:00:00.000Z',
      '2024-03-05T10:00:00.001Z',
      '2024-03-05T10:00:00Z',
    ],
    ['basic_date', '20231231', '20240305', '20240306', '2024-03-05'],
    ['date', '2023-12-31', '2024-3-5', '2024-03-06', '2024/03/05'],
    ['date_optional_time', '2023', '2024-3-5T1:2', '2024-03-06T10:00:00.5Z', '2024/03/05'],
    [
      'strict_date_time_no_millis',
      '2024-03-05T10:00:00+01:00',
      '2024-03-05T10:00:00Z',
      '2024-03-05T10:00:01Z',
      '2024-03-05',
    ],
    ['strict_year_month', '2023-12', '2024-03', '2024-04', '2024-03-05'],
  ] as const;

  it('is read in documents, queries and time ranges', async () => {
    const search = await sideBySide(
      Object.fromEntries(FORMATS.map(([format], n) => [`f${n}`, { type: 'date', format }])),
      [1, 2, 3].map((column) =>
        Object.fromEntries(FORMATS.map((row, n) => [`f${n}`, row[column]])),
      ),
    );
    for (const [n, [format, , date, , misfit]] of FORMATS.entries()) {
      const found = await Promise.all(
        [`:"${date}"`, `>"${date}"`, `<="${date}"`, `<"${date}||-5y"`, `:"${misfit}"`].map((test) =>
          search('kuery', `f${n}${test}`),
        ),
      );
      expect(found, format).toEqual(['1', '2', '0,1', '', 'refused'].map(both));
    }
  });

  it('does not bind a time range', async () => {
    const days = ['2024/03/04', '2024/03/05'].map((day) => ({ day }));
    const search = await sideBySide({ day: { type: 'date', format: 'yyyy/MM/dd' } }, days);
    const timeRange = { from: '2024-03-05', to: 'now' };
    expect(await search('kuery', '', { timeRange })).toEqual(both('1'));
  });
});

it('finds no value that is longer than ignore_above', async () => {
  const limited = { type: 'keyword', ignore_above: 3 };
  const search = await sideBySide(
    { k: limited, t: { type: 'text', fields: { keyword: limited } } },
    [{ k: 'abc', t: 'abc' }, { k: 'abcd', t: 'abcd' }, { k: ['abcd', 'ab'] }],
  );
  expect(await search('kuery', 'k:abcd or t.keyword:abcd')).toEqual(both(''));
  expect(await search('kuery', 'k:*')).toEqual(both('0,2'));
  expect(await search('kuery', 'k:abc*')).toEqual(both('0'));
  expect(await search('kuery', 'abcd')).toEqual(both('1'));
});

it('leaves the values of a field with its own analysis to the engine', async () => {
  const search = await sideBySide({ t: { type: 'text', analyzer: 'whitespace' } }, [{ t: 'A-b' }]);
  expect(await search('kuery', 't:a')).toEqual({ memory: 'refused', engine: '' });
  expect(await search('kuery', 't:*')).toEqual(both('0'));
});

it('searches the keys of an open object', async () => {
  const search = await sideBySide({ labels: { type: 'object' } }, [
    { labels: { env: 'prod' } },
    {},
  ]);
  expect(await search('kuery', 'labels.env:prod')).toEqual(both('0'));
  expect(await search('kuery', 'not labels:*')).toEqual(both('1'));
});

it('reads the replies of the template APIs', async () => {
  const name = `${uniquePrefix()}t`;
  const [component, template] = ['component', 'index'].map(
    (kind) => `${engineUrl()}/_${kind}_template/${name}`,
  ) as [string, string];
  const holding = (field: string) => ({ mappings: { properties: { [field]: { type: 'long' } } } });
  await request('PUT', component, { template: holding('a') });
  onTestFinished(async () => {
    await request('DELETE', template).finally(() => request('DELETE', component));
  });
  const body = { index_patterns: [`${name}*`], composed_of: [name], template: holding('b') };
  await request('PUT', template, body);
  const components = await request<object>('GET', component);
  const templates = await request<object>('GET', template);
  const read = (reply: object) => {
    const { fields, partial } = indexPatternFromMapping(reply);
    return [fields.map((field) => field.name).join(), partial];
  };
  expect([components, templates, { ...components, ...templates }].map(read)).toEqual([
    ['a', undefined],
    ['b', true],
    ['a,b', undefined],
  ]);
});

it('finds what a template says on a text field and on a keyword', async () => {
  const documents = ['zzz top', 'NOT yet', 'other'].map((text) => ({ t: text, k: text }));
  const search = await sideBySide({ t: { type: 'text' }, k: { type: 'keyword' } }, documents);
  const onKeyword = (text: string) => kql`k:${kql.startsWith(text, { keyword: true })}`;
  expect(await search('kuery', kql`t:${kql.startsWith('NOT')}`)).toEqual(both('1'));
  expect(await search('kuery', onKeyword('NOT y'))).toEqual(both('1'));
  expect(await search('kuery', onKeyword('zzz '))).toEqual(both('0'));
});

// The Elasticsearch nodes that these tests start lack the module for `constant_keyword`.
it.skipIf(!isOpenSearch)('keeps a pattern whole on wildcard and constant_keyword', async () => {
  const search = await sideBySide(
    { w: { type: 'wildcard' }, c: { type: 'constant_keyword', value: 'foo bar' } },
    ['foo bar', 'zoo', 'bar'].map((w) => ({ w, c: 'foo bar' })),
  );
  expect(await search('kuery', 'w:*oo b*')).toEqual(both('0'));
  expect(await search('kuery', 'w:"foo bar"')).toEqual(both('0'));
  expect(await search('kuery', 'c:*oo b*')).toEqual(both('0,1,2'));
  expect(await search('kuery', 'c:*ar x*')).toEqual(both(''));
});

// Elasticsearch searches doc values since 8.1.
it.skipIf(isElasticsearch7)('searches a field that has only doc values', async () => {
  const search = await sideBySide(
    { k: { type: 'keyword', index: false }, n: { type: 'long', index: false } },
    [
      { k: 'a', n: 1 },
      { k: 'b', n: 2 },
    ],
  );
  expect(await search('kuery', 'k:a or n > 5')).toEqual(both('0'));
  expect(await search('lucene', 'k\\*:b')).toEqual(both('1'));
});

describe.skipIf(isOpenSearch || isElasticsearch7)('on a current Elasticsearch', () => {
  it('takes a dotted name under subobjects: false for a field of its own', async () => {
    const properties = { time: { type: 'long' }, 'time.max': { type: 'long' } };
    const search = await sideBySide({ m: { subobjects: false, properties } }, [
      { m: { time: 1, 'time.max': 9 } },
      { m: { time: 9, 'time.max': 20 } },
    ]);
    expect(await search('kuery', 'm.time.max:9')).toEqual(both('0'));
  });

  it('finds the fields of a passthrough object without its name', async () => {
    const holder = (priority: number) => ({
      type: 'passthrough',
      priority,
      properties: { env: { type: 'keyword' } },
    });
    const search = await sideBySide({ low: holder(1), high: holder(2) }, [
      { low: { env: 'a b' }, high: { env: 'x' } },
      { high: { env: 'a b' } },
    ]);
    expect(await search('kuery', 'env:a b*')).toEqual(both('1'));
  });
});

it.skipIf(!isOpenSearch)('searches the derived fields of OpenSearch', async () => {
  const script = { source: 'emit(doc["k"].value + " x")' };
  const { pattern, find } = await load(
    { properties: { k: { type: 'keyword' } }, derived: { d: { type: 'keyword', script } } },
    [{ k: 'a' }, { k: 'b' }],
  );
  expect(pattern.fields).toMatchObject([{ name: 'd', searchable: true }, { name: 'k' }]);
  expect(await find('d:"a x"')).toEqual(['0']);
});

describe('the runtime fields of a data view', () => {
  const viewWith = (rt: object) =>
    indexPatternFromSavedObject({ title: 't', runtimeFieldMap: JSON.stringify({ rt }) });

  // Elasticsearch has `runtime_mappings` since 7.11, and OpenSearch not at all.
  it.skipIf(isOpenSearch || isElasticsearch7)('are found once the search sends them', async () => {
    const pattern = viewWith({ type: 'keyword' });
    const documents = [{ rt: 'foo' }, { rt: 'bar' }];
    const { index } = await load({ dynamic: false }, documents);
    const { hits } = await request<{ hits: { hits: object[] } }>('POST', `${index.url}/_search`, {
      query: buildEsQuery(pattern, inKql('not rt:foo')),
      runtime_mappings: pattern.runtimeMappings,
    });
    expect(hits.hits).toMatchObject([{ _id: '1' }]);
    expect(documents.filter(createMatcher(inKql('not rt:foo'), pattern))).toEqual([{ rt: 'bar' }]);
  });

  it('are refused in memory if they have a script', () => {
    const pattern = viewWith({ type: 'keyword', script: { source: 'emit("foo")' } });
    expect(() => createMatcher(inKql('not rt:foo'), pattern)).toThrow('runtime field');
  });
});
