import { describe, expect, it } from 'vitest';
import { fixture } from '../testing/fixtures.js';
import { readSavedQueries } from './read.js';

const ndjson = fixture('saved-objects.ndjson');
const lines = ndjson.trim().split('\n');
const objects = lines.map((line) => JSON.parse(line));
const read = (...values: unknown[]) =>
  readSavedQueries(values.map((value) => JSON.stringify(value)).join('\n'));
const meta = (source: unknown) => ({
  kibanaSavedObjectMeta: { searchSourceJSON: JSON.stringify(source) },
});
const search = (source: unknown) => ({
  type: 'search',
  id: 's',
  attributes: { title: 'T', ...meta(source) },
});

describe('a saved-object export', () => {
  it('gives its searches and queries, with references resolved', () => {
    expect(readSavedQueries(ndjson)).toStrictEqual({
      queries: [
        {
          id: 'search-1',
          title: 'Failed checkouts',
          description: 'Outside Zürich',
          query: { query: 'http.response.status_code >= 500', language: 'kuery' },
          filters: [
            {
              meta: {
                key: 'geo.city',
                type: 'phrase',
                params: { query: 'Zürich' },
                negate: true,
                disabled: false,
                alias: null,
                index: 'web',
              },
              query: { match_phrase: { 'geo.city': 'Zürich' } },
              $state: { store: 'appState' },
            },
          ],
          indexPattern: 'web-logs-*',
          indexPatternId: 'web',
        },
        {
          id: 'query-1',
          title: 'Not found',
          query: { query: 'http.response.status_code:404', language: 'lucene' },
          filters: [],
          timeRange: { from: 'now-7d', to: 'now' },
        },
      ],
      problems: [
        {
          code: 'unsupported-language',
          title: 'Counts by host',
          message: '"Counts by host" was left out: it is written in ES|QL, not in KQL or Lucene.',
        },
      ],
    });
  });

  it.each([
    ['CRLF', lines.join('\r\n')],
    ['CR', lines.join('\r')],
    ['blank lines and indents', `\n${lines.map((line) => ` ${line}\t`).join('\n\n')}`],
    ['a byte-order mark on each joined file', lines.map((line) => `\ufeff${line}`).join('\n')],
    [
      'a Markdown fence and a comment',
      ['```json', '// Exported on Monday', ndjson, '```'].join('\n'),
    ],
    ['UTF-16', Buffer.from(`\ufeff${ndjson}`, 'utf16le')],
    ['indented objects in a row', objects.map((each) => JSON.stringify(each, null, 2)).join('\n')],
    ['a list', JSON.stringify(objects, null, 2)],
    ['a dashboard export', JSON.stringify({ version: '7.10.2', objects })],
    ['an answer of the find API', JSON.stringify({ page: 1, saved_objects: objects })],
  ])('reads the same with %s', (_, content) => {
    expect(readSavedQueries(content)).toEqual(readSavedQueries(ndjson));
  });

  it('reads the rest when a line is cut short, and names the line', () => {
    const { queries, problems } = readSavedQueries([lines[0]!.slice(0, 40), lines[2]].join('\n'));
    expect(queries).toMatchObject([{ title: 'Not found' }]);
    expect(problems).toMatchObject([{ code: 'not-json', line: 1 }]);
  });

  it.each([
    [undefined, '', 'kuery'],
    ['a:1', 'a:1', 'lucene'],
    [{ match_all: {} }, '', 'lucene'],
    [{ query_string: { query: 'a:1', analyze_wildcard: true } }, 'a:1', 'lucene'],
    [
      { language: 'lucene', query: { query_string: { query: 'a', default_field: '*' } } },
      'a',
      'lucene',
    ],
    [
      { query_string: { query: 'a', fields: ['b'] } },
      '{"query_string":{"query":"a","fields":["b"]}}',
      'lucene',
    ],
    [{ language: 'lucene', query: { term: { a: 1 } } }, '{"term":{"a":1}}', 'lucene'],
    [{ language: 'DQL', query: 'a:1' }, 'a:1', 'kuery'],
  ])('reads the stored query %j', (stored, query, language) => {
    expect(read(search({ query: stored })).queries[0]?.query).toEqual({ query, language });
  });

  it('reads the shape from before Kibana 7', () => {
    const filter = { meta: { index: 'p' }, exists: { field: 'a' } };
    const { queries } = read([
      { _id: 's', _type: 'search', _source: { title: 'T', ...meta({ index: 'p', filter }) } },
      { _id: 'p', _type: 'index-pattern', _source: { title: 'logs-*' } },
    ]);
    expect(queries).toMatchObject([{ id: 's', indexPattern: 'logs-*', filters: [filter] }]);
  });

  it('passes over a null among the filters', () => {
    const filter = { exists: { field: 'a' } };
    expect(read(search({ filter: [null, filter] })).queries[0]?.filters).toEqual([filter]);
  });

  it('gives a query for each tab of a Discover session', () => {
    const tab = (id: string, more = {}) => ({
      id,
      label: id.toUpperCase(),
      attributes: { ...meta({ query: id, indexRefName: `tab_${id}.index` }), ...more },
    });
    const timeRange = { from: 'now-1h', to: 'now' };
    const { queries } = read({
      ...search({}),
      attributes: { title: 'T', tabs: [tab('a'), tab('b', { timeRestore: true, timeRange })] },
      references: [{ name: 'tab_b.index', id: 'p', type: 'index-pattern' }],
    });
    expect(queries).toMatchObject([
      { id: 's', title: 'T: A', query: { query: 'a' } },
      { id: 's:b', title: 'T: B', query: { query: 'b' }, indexPatternId: 'p', timeRange },
    ]);
  });

  it.each([
    ['an ad hoc data view', { index: { id: 'p', title: 'logs-*' } }],
    [
      'a dataset',
      { query: { query: '', language: 'kuery', dataset: { id: 'p', title: 'logs-*' } } },
    ],
  ])('takes the index pattern from %s', (_, source) => {
    expect(read(search(source)).queries).toMatchObject([
      { indexPattern: 'logs-*', indexPatternId: 'p' },
    ]);
  });

  it('keeps the id alone of an index pattern that is not in the file', () => {
    const [query] = read(objects[0]).queries;
    expect([query?.indexPattern, query?.indexPatternId]).toEqual([undefined, 'web']);
  });

  it.each([
    ['unsupported-language', search({ query: { language: 'PPL', query: 'source = a' } })],
    ['damaged-query', search({ query: { language: 'kuery', query: 7 } })],
    ['damaged-query', search({ filter: ['a'] })],
    ['damaged-query', { ...search({}), attributes: { title: 'T' } }],
    ['damaged-query', { type: 'query', id: 'q', attributes: { title: 'T' } }],
  ])('leaves out, as %s, %j', (code, object) => {
    expect(read(object)).toMatchObject({ queries: [], problems: [{ code, title: 'T' }] });
  });

  it('reads the rest when Query DSL is too deep to be written as text', () => {
    const dsl = `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`;
    const file = `{"type":"query","attributes":{"query":${dsl}}}\n${lines[2]}`;
    expect(readSavedQueries(file)).toMatchObject({
      queries: [{ title: 'Not found' }],
      problems: [{ code: 'damaged-query' }],
    });
  });
});

describe('other shapes', () => {
  const { attributes } = search({ query: { query: 'a:1', language: 'kuery' }, indexRefName: 'i' });
  const document = { type: 'search', search: attributes, references: [{ name: 'i', id: 'p' }] };
  const query = { query: 'a:1', language: 'kuery' };

  it.each([
    ['a document of .kibana', document],
    ['a saved query in .kibana', { type: 'query', query: { title: 'T', query } }],
    ['the attributes of a search', attributes],
    ['the attributes of a query', { title: 'T', query, filters: [] }],
    ['attributes beside their type', { type: 'query', title: 'T', query }],
    ['attributes without a type', { attributes }],
    ['a rule without a language', { rule_id: 'r', name: 'T', type: 'threshold', query: 'a:1' }],
    ['a reply of the rules API', { page: 1, data: [{ name: 'T', type: 'query', ...query }] }],
    ['a packaged rule', { type: 'security-rule', attributes: { name: 'T', ...query } }],
  ])('reads %s', (_, value) => {
    expect(read(value)).toMatchObject({ queries: [{ title: 'T', query }], problems: [] });
  });

  it('resolves references among the hits of .kibana', () => {
    const pattern = { type: 'index-pattern', 'index-pattern': { title: 'logs-*' } };
    const hits = [
      { _id: 'ops:search:s', _type: '_doc', _source: document },
      { _id: 'ops:index-pattern:p', _source: pattern },
    ];
    expect(read({ hits: { hits } }).queries).toMatchObject([{ id: 's', indexPattern: 'logs-*' }]);
  });

  it('passes over the attributes of a dashboard', () => {
    expect(read({ ...attributes, panelsJSON: '[]' }).problems).toMatchObject([
      { code: 'no-queries' },
    ]);
  });

  it('reads an export of detection rules', () => {
    const filters = [{ meta: { negate: true }, query: { exists: { field: 'b' } } }];
    const rule = { id: 'x', rule_id: 'r', name: 'R', type: 'query', description: 'D', ...query };
    expect(
      read(
        { ...rule, index: ['a-*', 'b-*'], filters, references: ['https://example.com'] },
        { ...rule, name: 'Sequence', type: 'eql', language: 'eql' },
        { rule_id: 'm', name: 'Anomaly', type: 'machine_learning' },
        { list_id: 'l', name: 'Exceptions', type: 'detection' },
        { exported_count: 4 },
      ),
    ).toMatchObject({
      queries: [{ id: 'r', title: 'R', description: 'D', query, filters, indexPattern: 'a-*,b-*' }],
      problems: [
        { code: 'unsupported-language', title: 'Sequence' },
        { code: 'unsupported-language', title: 'Anomaly' },
      ],
    });
  });

  it('keeps every digit of a long number, also in JSON inside a string', () => {
    const filter = { query: { match_phrase: { id: 7, n: 0.1234567890123456 } } };
    for (const object of [
      search({ filter }),
      { type: 'query', attributes: { query, filters: [filter] } },
    ]) {
      const text = JSON.stringify(object).replace(':7,', ':9007199254740993,');
      expect(readSavedQueries(text).queries[0]?.filters).toEqual([
        { query: { match_phrase: { id: '9007199254740993', n: 0.1234567890123456 } } },
      ]);
    }
  });
});

describe('an export of this package', () => {
  it.each(['null', '""'])('names a query whose title is %s after its id', (title) => {
    const file = fixture('version-1.export.json').replace('"Slow"', title);
    expect(readSavedQueries(file).queries[1]).toMatchObject({ title: 'Slow: all' });
  });
});

describe('a file that cannot be read', () => {
  const format = 'kql-query-bar/saved-queries';

  it.each([
    ['no-queries', ''],
    ['no-queries', lines[1]!],
    ['not-json', 'title,query\nErrors,status:500'],
    ['not-json', fixture('version-1.export.json').slice(0, 400)],
    ['bad-encoding', Buffer.from(ndjson, 'latin1')],
    ['newer', JSON.stringify({ format, version: 2, queries: [] })],
    ['damaged-query', JSON.stringify({ format, version: 1, queries: [{ title: 'T' }] })],
  ])('gets one problem: %s', (code, content) => {
    expect(readSavedQueries(content)).toMatchObject({ queries: [], problems: [{ code }] });
  });
});
