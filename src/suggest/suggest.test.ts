import { describe, expect, it, vi } from 'vitest';
import { createPolicy } from '../check/policy.js';
import type { IndexPatternProvider, ValueRequest } from '../index-pattern/provider.js';
import { documentsProvider, staticProvider } from '../providers/index.js';
import { applyChanges } from '../query/change.js';
import type { Language } from '../query/query.js';
import { readCaseFile, readCases } from '../testing/cases.js';
import { field, inKql, logs } from '../testing/fixtures.js';
import type { SuggestOptions } from './input.js';
import { suggest } from './suggest.js';

const provider = staticProvider(logs, {
  bytes: [120, -5],
  extension: [{ value: 'php', count: 7 }, 'png', 'css'],
  'items.name': ['banana'],
  'machine.os.keyword': ['win 8', 'osx'],
  url: ['https://example.com', '/img/a.png'],
});

/** Suggests at the `|` of a text. */
const at = (
  text: string,
  language: Language = 'kuery',
  from = provider,
  options?: SuggestOptions,
) => suggest({ query: text.replace('|', ''), language }, text.indexOf('|'), from, options);
const labelsAt = async (...args: Parameters<typeof at>) =>
  (await at(...args)).map(({ label }) => label);

/** The text after picking a label, with `|` where the cursor goes. */
async function picked(text: string, label: string, language?: Language) {
  const pick = (await at(text, language)).find((suggestion) => suggestion.label === label)!;
  const result = applyChanges(text.replace('|', ''), [pick]);
  const cursor = pick.from + (pick.cursor ?? pick.insert.length);
  return `${result.slice(0, cursor)}|${result.slice(cursor)}`;
}

describe('fields', () => {
  it('ranks exact, prefix, segment, substring and scattered matches in any case, and marks them', async () => {
    const names = [
      'h.o.s.t',
      'ghost',
      'a.hostname',
      'a.host',
      'host.name',
      'hostname',
      'HOST',
      'host',
      'other',
    ];
    const hosts = staticProvider({
      title: 'hosts',
      fields: names.map((name) => field(name, 'keyword')),
    });
    const fields = (await at('host|', 'kuery', hosts)).filter(({ kind }) => kind === 'field');
    expect(fields.map(({ label }) => label)).toEqual([
      'host',
      'HOST',
      'hostname',
      'host.name',
      'a.host',
      'a.hostname',
      'ghost',
      'h.o.s.t',
    ]);
    expect(fields[4]!.matches).toEqual([{ from: 2, to: 6 }]);
  });

  it('puts popular fields first', async () => {
    const fields = [field('a', 'keyword'), field('z.z', 'keyword', { count: 3 })];
    expect(await labelsAt('|', 'kuery', staticProvider({ title: 'two', fields }))).toEqual([
      'z.z',
      'a',
      'not',
    ]);
  });

  it('forgives a typo, and carries the field and its description', async () => {
    expect(await at('bytse|')).toMatchObject([
      { label: 'bytes', description: 'The size of the response.', field: { type: 'number' } },
    ]);
  });

  it('leaves out unsearchable fields, and puts metadata last', async () => {
    const labels = await labelsAt('|');
    expect(labels).not.toContain('raw');
    expect(labels.slice(-2)).toEqual(['_id', 'not']);
  });

  it('offers only what can be reached', async () => {
    expect(await labelsAt('items:{ |')).toEqual(['name', 'stock', 'parts.code', 'not']);
    expect(await labelsAt('items.|', 'lucene')).toEqual([]);
    const policy = createPolicy({ allowedFields: ['bytes'] });
    expect(await labelsAt('|', 'kuery', provider, { policy })).toEqual(['bytes', 'not']);
  });

  it('keeps to the dataset that the branch pins', async () => {
    const fields = [
      field('x.dns', 'keyword', { datasets: ['dns'] }),
      field('x.http', 'keyword', { datasets: ['http'] }),
    ];
    const events = staticProvider({ title: 'events', fields });
    expect(await labelsAt('event.dataset:dns and (x.|', 'kuery', events)).toEqual(['x.dns']);
    expect(await labelsAt('event.dataset:http AND x.|', 'lucene', events)).toEqual(['x.http']);
    expect(await labelsAt('event.dataset:dns or x.|', 'kuery', events)).toEqual([
      'x.dns',
      'x.http',
    ]);
  });
});

it.each([
  ['message |', 'kuery', [':', ':*']],
  ['client.ip |', 'kuery', [':', '>', '>=', '<', '<=', ':*']],
  ['geo.coordinates |', 'kuery', [':*']],
  ['hour |', 'kuery', [':', '>', '>=', '<', '<=']],
  ['bytes |', 'lucene', [':', '>', '>=', '<', '<=', '[ TO ]', ':*']],
  ['hello |', 'kuery', ['and', 'or']],
  ['(tags:a)|', 'kuery', ['and', 'or']],
  ['secure:(true or |', 'kuery', ['false', 'not']],
  ['extension:(php OR p|)', 'lucene', ['png']],
  ['extension:(| or css)', 'kuery', ['php', 'png', 'not']],
  ['bytes:[1 |', 'lucene', ['TO']],
  ['{"term": {|', 'lucene', []],
  ['unknown:|', 'kuery', []],
] as const)('at %s in %s offers %j', async (text, language, labels) => {
  expect(await labelsAt(text, language)).toEqual(labels);
});

it.each([
  ['nam|', 'items.name', 'items:{ name| }'],
  ['ite|:banana and b', 'items.name', 'items:{ name|:banana } and b'],
  ['items:{ co| }', 'parts.code', 'items:{ parts:{ code| } }'],
  ['field w|', 'field with spaces', '"field with spaces"|'],
  ['tags:a and by| url:b', 'bytes', 'tags:a and bytes| url:b'],
  ['tags:"a" ext|', 'extension', 'tags:"a" and extension|'],
  ['bytes |', '>=', 'bytes >= |'],
  ['bytes|', ':', 'bytes:|'],
  ['tags:a a|', 'and', 'tags:a and |'],
  ['tags:"a"|', 'or', 'tags:"a" or |'],
  ['bytes:|', '120', 'bytes:120|'],
  ['machine.os:win |', 'win 8', 'machine.os:"win 8"|'],
  ['machine.os:"w|in 7', 'win 8', 'machine.os:"win 8"|'],
  ['url:https:|', 'https://example.com', 'url:"https://example.com"|'],
  ['url:https://ex|', 'https://example.com', 'url:"https://example.com"|'],
  ['extension: |and bytes > 1', 'php', 'extension: "php" |and bytes > 1'],
  ['(extension:"p|) and url:"x"', 'php', '(extension:"php"|) and url:"x"'],
  ['tags:a and by|url:b', 'bytes', 'tags:a and bytes| and url:b'],
  ['by|unknown:b', 'bytes', 'bytes| and unknown:b'],
  ['|url:b', 'bytes', 'bytes| and url:b'],
  ['|url:b', 'not', 'not |url:b'],
  ['by|(a or b)', 'bytes', 'bytes| and (a or b)'],
  ['by| error', 'bytes', 'bytes| error'],
  ['bytes|url:b', '>', 'bytes > | and url:b'],
  ['extension:p|url:b', 'php', 'extension:"php"| and url:b'],
  ['extension:"p| url:b', 'php', 'extension:"php"| url:b'],
  ['extension:"cs|s"', 'php', 'extension:"php"|'],
  ['secure:true|', 'false', 'secure:false|'],
  ['tags:a extension:|', 'php', 'tags:a extension:"php"|'],
])('in KQL, at %s picking %s gives %s', async (text, label, result) => {
  expect(await picked(text, label)).toBe(result);
});

it.each([
  ['field|', 'field with spaces', 'field\\ with\\ spaces|'],
  ['ex|tnsion:php', 'extension', 'extension|:php'],
  ['by|url:b', 'bytes', 'bytes| AND url:b'],
  ['extension:|-url:b', 'php', 'extension:"php"| AND -url:b'],
  ['extension:css|', 'php', 'extension:"php"|'],
  ['bytes|', '[ TO ]', 'bytes:[| TO *]'],
  ['bytes:-|', '-5', 'bytes:"-5"|'],
  ['bytes:>=|', '120', 'bytes:>=120|'],
  ['@timestamp:>|', 'now/d', '@timestamp:{now/d TO *]|'],
  ['@timestamp:[| TO *]', 'now/d', '@timestamp:[now/d| TO *]'],
  ['url:https:|', 'https://example.com', 'url:"https://example.com"|'],
  ['url:/im|', '/img/a.png', 'url:"/img/a.png"|'],
  ['tags:a o|', 'OR', 'tags:a OR |'],
  ['_ex|', '_exists_:', '_exists_:|'],
])('in Lucene, at %s picking %s gives %s', async (text, label, result) => {
  expect(await picked(text, label, 'lucene')).toBe(result);
});

describe('the provider', () => {
  async function requestAt(text: string, language?: Language, options?: SuggestOptions) {
    const getValues = vi.fn<(request: ValueRequest) => Promise<[]>>(async () => []);
    await at(text, language, { getIndexPattern: async () => logs, getValues }, options);
    return getValues.mock.calls[0]![0];
  }

  it('is asked about the keyword sub-field, and its counts are kept', async () => {
    expect(await requestAt('machine.os:"W\\"|')).toMatchObject({
      field: { name: 'machine.os.keyword' },
      prefix: 'W"',
    });
    expect((await at('extension:ph|'))[0]).toMatchObject({ label: 'php', count: 7 });
  });

  it.each([
    ['a:1 and (b:2 or not c:3 and url:|) and d:4', 'kuery', ['not c:3', 'a:1', 'd:4']],
    ['url:| and a:1', 'kuery', ['a:1']],
    ['url:| or a:1 and b:2', 'kuery', []],
    ['a:1 and items.name:x and c > 1 > 2 and url:|', 'kuery', ['a:1']],
    ['tags:(a and |)', 'kuery', ['tags:(a)']],
    ['a:1 AND NOT b:2 AND url:|', 'lucene', ['a:1', 'NOT b:2']],
    ['a:1 OR url:|', 'lucene', []],
  ] as const)('at %s in %s is told to narrow by %j', async (text, language, clauses) => {
    expect((await requestAt(text, language)).clauses).toEqual(
      clauses.map((query) => ({ query, language })),
    );
  });

  it('is told about the same nested object, filters and time, unless narrowing is off', async () => {
    const options = {
      filters: [{ query: { match_all: {} } }],
      timeRange: { from: 'now-1d', to: 'now' },
    };
    const text = 'a:1 and items:{ stock > 1 and name:| }';
    expect(await requestAt(text, 'kuery', options)).toMatchObject({
      clauses: [inKql('a:1')],
      nestedClauses: [inKql('stock > 1')],
      ...options,
    });
    expect(Object.keys(await requestAt(text, 'kuery', { ...options, narrow: false }))).toEqual([
      'field',
      'prefix',
      'limit',
    ]);
  });

  it('may fail without costing the rest, and an abort rejects', async () => {
    const failure = new Error('down');
    const failing: IndexPatternProvider = {
      getIndexPattern: async () => logs,
      getValues: () => Promise.reject(failure),
    };
    const onError = vi.fn();
    expect(await labelsAt('url:a |', 'kuery', failing, { onError })).toEqual(['and', 'or']);
    expect(onError).toHaveBeenCalledWith(failure);
    await expect(
      at('url:|', 'kuery', failing, { signal: AbortSignal.abort() }),
    ).rejects.toMatchObject({ name: 'AbortError' });
  });
});

it('suggestions.jsonl holds', async () => {
  const documents = documentsProvider(
    readCaseFile('web-logs.documents.json'),
    readCaseFile('web-logs.pattern.json'),
  );
  for (const { language, text, first, offers = [], omits = [], pick, gives } of readCases(
    'suggestions.jsonl',
  )) {
    const suggestions = await at(text, language, documents);
    const labels = suggestions.map(({ label }) => label);
    if (first) expect.soft(labels[0], text).toBe(first);
    expect.soft(labels, text).toEqual(expect.arrayContaining(offers));
    expect
      .soft(
        labels.filter((label) => omits.includes(label)),
        text,
      )
      .toEqual([]);
    const chosen = suggestions.filter(({ label }) => label === pick);
    if (pick) expect.soft(applyChanges(text.replace('|', ''), chosen), text).toBe(gives);
  }
});
