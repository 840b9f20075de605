import type { IndexPattern } from 'kql-query-bar/core';
import { checkRule, runRule, type ThresholdRule } from 'kql-query-bar/rules';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { inKql, inLucene } from '../../src/testing/fixtures.js';
import { Random } from '../../stories/data/random.js';
import { request, type IndexContent } from './launcher/client.js';
import { createIndex, engineVersion, uniquePrefix, type TestIndex } from './testing/engine.js';
import { minute, MINUTE, patternOf, scheduled, search } from './testing/rules.js';

const random = new Random(16);
const documents = Array.from({ length: 400 }, (_, id) => ({
  _id: String(id),
  // The traffic comes in waves, and no two documents share a time.
  at: minute(random.pick([0, 1, 2, 3, 6, 7, 11, 12, 13, 14, 15, 16, 27])) + id * 149,
  tenant: random.pick(['a', 'b']),
  status: random.pick([200, 200, 404, 500, 503]),
  cached: random.chance(0.5),
  ip: random.pick(['10.0.0.1', '2001:db8::1']),
  ratio: random.pick([1.1, 2.5]),
  day: random.pick(['2024-03-01T00:00:00.000Z', '2024-03-02T00:00:00.000Z']),
  tags: [...new Set(random.several(0, 2, () => random.pick(['x', 'y', 'x,y', '"'])))],
  ...(random.chance(0.9) && { host: random.pick(['api', 'cdn', 'www', '__proto__']) }),
  ...(random.chance(0.8) && { bytes: random.integer(-100, 1000) }),
}));
type Document = (typeof documents)[number];

const typed = (types: Record<string, string>) =>
  Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
const mappings = {
  properties: {
    at: { type: 'date', format: 'epoch_millis' },
    ...typed({ tenant: 'keyword', host: 'keyword', tags: 'keyword', status: 'integer' }),
    ...typed({ bytes: 'long', cached: 'boolean', ip: 'ip', ratio: 'float', day: 'date' }),
  },
};

let index: TestIndex;
let indexPattern: IndexPattern;
beforeAll(async () => {
  index = await createIndex({ mappings, documents, settings: { number_of_shards: 3 } });
  indexPattern = await patternOf(index.name);
});
afterAll(() => index?.remove());

const ruleWith = (more: Partial<ThresholdRule>): ThresholdRule => ({
  type: 'threshold',
  indexPattern,
  query: inKql(''),
  window: '5m',
  comparator: '>',
  threshold: [0],
  ...more,
});

async function ownIndex(content: Partial<IndexContent>, prefix?: string) {
  const made = await createIndex({ mappings, documents: [], ...content }, prefix);
  onTestFinished(async () => void (await made.remove()));
  const add = (id: string, source: object) =>
    request('PUT', `${made.url}/_doc/${id}?refresh=true`, source);
  return { ...made, add, indexPattern: await patternOf(made.name) };
}

function valueOf({ aggregate }: ThresholdRule, some: Document[]) {
  const numbers = some.flatMap(({ bytes }) => bytes ?? []);
  const sum = numbers.reduce((a, b) => a + b, 0);
  const op = aggregate?.op ?? 'count';
  if (op === 'count' || op === 'sum') return op === 'sum' ? sum : some.length;
  if (numbers.length) return op === 'avg' ? sum / numbers.length : Math[op](...numbers);
}

function holds({ comparator, threshold: [a, b] }: ThresholdRule, value = NaN) {
  const between = value >= a! && value <= b!;
  return { '>': value > a!, '>=': value >= a!, '<': value < a!, '<=': value <= a!, between }[
    comparator
  ];
}

const keysOf = (document: Document, fields: readonly string[]) =>
  fields.reduce<string[][]>(
    (keys, field) =>
      keys.flatMap((key) =>
        [document[field as keyof Document] ?? []].flat().map((value) => [...key, String(value)]),
      ),
    [[]],
  );

const byKey = <Item extends { key: string[] }>(items: Item[]) =>
  items.toSorted((a, b) => (JSON.stringify(a.key) < JSON.stringify(b.key) ? -1 : 1));

const bytes = (op: 'avg' | 'sum' | 'min' | 'max') => ({ aggregate: { op, field: 'bytes' } });

describe('over consecutive runs', () => {
  const cases: Partial<ThresholdRule>[] = [
    { threshold: [25] },
    { comparator: '<', threshold: [1] },
    { comparator: 'between', threshold: [10, 30], size: 0 },
    { comparator: '>=', threshold: [15], excludePrevious: true, window: '10m' },
    { ...bytes('avg'), comparator: '<', threshold: [500] },
    { ...bytes('sum'), comparator: '<=', threshold: [0] },
    { ...bytes('sum'), threshold: [4000], excludePrevious: true },
    { ...bytes('min'), comparator: '<', threshold: [0], size: 200 },
    { ...bytes('max'), threshold: [900], groupBy: ['host'], size: 2 },
    { ...bytes('avg'), comparator: 'between', threshold: [300, 500], groupBy: ['tags', 'status'] },
    { threshold: [1], groupBy: ['cached', 'ip', 'ratio', 'day'] },
    { comparator: '<', threshold: [12], groupBy: ['host'] },
  ];

  it.each(cases.map((more, at) => [more, at % 2] as const))('%j', async (more, isLucene) => {
    const query = isLucene ? inLucene('status:[500 TO *]') : inKql('status >= 500');
    const rule = ruleWith({ query, groups: 100, ...more });
    const run = scheduled(rule);
    const counted = new Set<Document>();
    let fired: string[] = [];
    const totals = { alerts: 0, recovered: 0 };

    for (const now of [4, 8, 12, 17, 24, 28, 40].map(minute)) {
      const from = now - parseInt(rule.window) * MINUTE;
      const matches = documents
        .filter((one) => one.status >= 500 && one.at >= from && one.at <= now && !counted.has(one))
        .sort((a, b) => b.at - a.at);
      if (rule.excludePrevious) for (const one of matches) counted.add(one);
      const idsOf = (one: Document) =>
        keysOf(one, rule.groupBy ?? []).map((k) => JSON.stringify(k));
      const ids = rule.groupBy ? new Set([...matches.flatMap(idsOf), ...fired]) : ['[]'];
      const groups = [...ids].map((id) => {
        const own = matches.filter((one) => idsOf(one).includes(id));
        return { id, key: JSON.parse(id) as string[], value: valueOf(rule, own), own };
      });
      const firing = groups.filter(({ value }) => holds(rule, value));
      const over = groups.filter((group) => fired.includes(group.id) && !firing.includes(group));
      fired = firing.map(({ id }) => id);

      const result = await run(now);
      expect(result.matches).toBe(matches.length);
      expect(result.notes).toEqual([]);
      expect(byKey(result.recovered)).toEqual(
        byKey(over).map(({ key, value }) => ({ key, value })),
      );
      expect(byKey(result.alerts)).toEqual(
        byKey(firing).map(({ key, value, own }) => ({
          key,
          value,
          documents: own
            .slice(0, rule.size ?? 10)
            .map(({ _id, ..._source }) => ({ _index: index.name, _id, _source })),
        })),
      );
      totals.alerts += firing.length;
      totals.recovered += over.length;
    }
    expect(Math.min(totals.alerts, totals.recovered), 'it fires and recovers').toBeGreaterThan(0);
  });
});

const times = (count: number, source: object) => Array.from({ length: count }, () => source);
const codesOf = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);

it('alerts for the top groups, and does not take one that was overtaken for recovered', async () => {
  const { indexPattern } = await ownIndex({
    documents: [
      ...times(3, { at: minute(0), host: 'old', bytes: 5 }),
      ...times(4, { at: minute(3), host: 'new', bytes: 7 }),
    ],
  });
  const rule = ruleWith({ indexPattern, groupBy: ['host'], groups: 1, size: 0 });
  const run = scheduled(rule);
  expect((await run(minute(1))).alerts).toMatchObject([{ key: ['old'], value: 3 }]);
  const second = await run(minute(4));
  expect(second).toMatchObject({ alerts: [{ key: ['new'], value: 4 }], recovered: [] });
  expect(codesOf(second)).toEqual(['outside-top-groups']);
  expect((await run(minute(6))).recovered).toEqual([{ key: ['old'], value: 0 }]);

  const topBy = async (op: 'min' | 'max') =>
    (await scheduled({ ...rule, ...bytes(op) })(minute(4))).alerts.map(({ key }) => key);
  expect([await topBy('min'), await topBy('max')]).toEqual([[['old']], [['new']]]);
});

it('finds the top group among more than one page of them, and reports the limit', async () => {
  const names = (count: number) => Array.from({ length: count }, (_, at) => `n${1000 + at}`);
  const { indexPattern } = await ownIndex({
    documents: [
      { at: minute(0), host: names(101), tags: names(100) },
      ...[0, 10].flatMap((at) => times(2, { at: minute(at), host: 'z', tags: 'z' })),
      { at: minute(10), host: names(317), tags: names(317) },
    ],
  });
  const run = scheduled(ruleWith({ indexPattern, groupBy: ['host', 'tags'], threshold: [1] }));
  expect(await run(minute(1))).toMatchObject({
    alerts: [{ key: ['z', 'z'], value: 2 }],
    notes: [],
  });
  const past = await run(minute(11));
  expect([codesOf(past), past.recovered]).toEqual([['too-many-groups'], []]);
  expect((await run(minute(20))).recovered).toEqual([{ key: ['z', 'z'], value: 0 }]);
});

it('fetches the documents of hundreds of alerts', async () => {
  const documents = Array.from({ length: 250 }, (_, at) => ({ at: minute(0), host: `h${at}` }));
  const { indexPattern } = await ownIndex({ documents, settings: { 'index.sort.field': 'host' } });
  const rule = ruleWith({ indexPattern, groupBy: ['host'], groups: 300 });
  const { alerts } = await scheduled(rule)(minute(1));
  expect(alerts).toHaveLength(250);
  expect(alerts.map(({ documents }) => documents!.map((one) => one._source.host))).toEqual(
    alerts.map(({ key }) => key),
  );
});

it('names the group of each type of field, and finds its documents again', async () => {
  const keys = { date_nanos: '2024-03-01T10:00:00.123Z', half_float: '1.1', double: '-0.3' };
  const made = await ownIndex({
    mappings: {
      properties: {
        ...typed({
          at: 'date',
          date_nanos: 'date_nanos',
          half_float: 'half_float',
          double: 'double',
        }),
        alias: { type: 'alias', path: 'double' },
        text: { type: 'text', fields: { keyword: { type: 'keyword' } } },
      },
    },
    documents: [
      { at: minute(0), ...keys, date_nanos: '2024-03-01T10:00:00.123456789Z', text: 'A b*' },
    ],
  });
  const others = { alias: keys.double, 'text.keyword': 'A b*', _index: made.name };
  for (const [field, key] of Object.entries({ ...keys, ...others })) {
    const rule = ruleWith({ indexPattern: made.indexPattern, groupBy: [field] });
    const { alerts } = await scheduled(rule)(minute(1));
    expect.soft(alerts, field).toMatchObject([{ key: [key], documents: [{ _id: '0' }] }]);
  }
});

describe('excludePrevious', () => {
  it.each(['date', 'date_nanos'])('counts late documents once, in a %s field', async (type) => {
    const at = (count: number) => new Date(minute(count)).toISOString().replace('Z', '456Z');
    const prefix = uniquePrefix();
    const content = { mappings: { properties: { at: { type } } } };
    const first = await ownIndex({ ...content, documents: [{ _id: 'a', at: at(2) }] }, prefix);
    const second = await ownIndex(content, prefix);
    const indexPattern = await patternOf(`${prefix}*`);
    const run = scheduled(ruleWith({ indexPattern, excludePrevious: true }));
    expect((await run(minute(2))).matches).toBe(1);
    await first.add('late', { at: at(1) });
    await second.add('a', { at: at(2) });
    expect((await run(minute(3))).matches).toBe(2);
    expect(await run(minute(4))).toMatchObject({ matches: 0, recovered: [{ key: [] }] });
    expect((await run(minute(5))).matches).toBe(0);
    expect((await run(minute(9))).state).toMatchObject({ counted: { documents: [] } });
  });

  it('counts nothing twice past its limit, and says so', async () => {
    const documents = Array.from({ length: 1500 }, (_, at) => ({ at: minute(1) + (at % 7) }));
    const { indexPattern, add } = await ownIndex({ documents });
    const run = scheduled(ruleWith({ indexPattern, excludePrevious: true }));
    const first = await run(minute(2));
    expect([first.matches, codesOf(first)]).toEqual([1500, ['too-many-matches']]);
    await add('new', { at: minute(2) });
    expect((await run(minute(3))).matches).toBe(1);
    expect((await run(minute(4))).matches).toBe(0);
    expect((await run(minute(7))).notes).toEqual([]);
  });
});

it('counts past 10,000, also in a sorted index', async () => {
  const settings = { 'index.sort.field': 'at', 'index.sort.order': 'desc' };
  const { indexPattern } = await ownIndex({
    documents: times(10_050, { at: minute(0) }),
    settings,
  });
  expect((await scheduled(ruleWith({ indexPattern }))(minute(1))).alerts[0]?.value).toBe(10_050);
});

it('applies filters, required filters and the time zone to values and documents alike', async () => {
  const rule = ruleWith({
    // In Tokyo, the first of March ends at 15:00 UTC, and the second begins at 09:00.
    query: inKql('day >= "2024-03-02T09:00:00" and day < "2024-03-02T10:00:00"'),
    filters: [{ meta: { negate: true }, query: { term: { cached: true } } }],
    groupBy: ['status'],
    size: 100,
    window: '1h',
  });
  const requiredFilters = [{ query: { term: { tenant: 'a' } } }];
  const result = await scheduled(rule, { requiredFilters, timeZone: 'Asia/Tokyo' })(minute(30));
  const meant = documents.filter(
    (one) => one.tenant === 'a' && !one.cached && one.day > '2024-03-02',
  );
  expect(result.matches).toBe(meant.length);
  expect(result.alerts.flatMap(({ documents }) => documents!.map(({ _id }) => _id)).sort()).toEqual(
    meant.map(({ _id }) => _id).sort(),
  );
});

it('sends runtime fields', async ({ skip }) => {
  const { isOpenSearch, major } = await engineVersion();
  if (isOpenSearch || major < 8) skip('This engine has no runtime fields.');
  const made = await ownIndex({
    mappings: { ...mappings, dynamic: false },
    documents: [2, 3, 9].map((cost) => ({ at: minute(0), team: 'red', cost })),
  });
  const runtimeMappings = { team: { type: 'keyword' }, cost: { type: 'long' } } as const;
  const rule = ruleWith({
    indexPattern: { ...made.indexPattern, runtimeMappings },
    query: inKql('cost < 5'),
    aggregate: { op: 'sum', field: 'cost' },
    groupBy: ['team'],
  });
  const { alerts } = await scheduled(rule)(minute(1));
  expect(alerts).toMatchObject([{ key: ['red'], value: 5, documents: { length: 2 } }]);
});

it('refuses to group integers that JSON would merge', async () => {
  const documents = ['9007199254740992', '9007199254740993'].map((bytes) => ({
    at: minute(0),
    bytes,
  }));
  const { indexPattern } = await ownIndex({ documents });
  const run = scheduled(ruleWith({ indexPattern, groupBy: ['bytes'] }));
  await expect(run(minute(1))).rejects.toMatchObject({ property: 'groupBy' });
});

it('fails, and recovers nothing, while a shard fails or the index is gone', async () => {
  const prefix = uniquePrefix();
  const sound = await ownIndex({ documents: [{ at: minute(0), host: 'a' }] }, prefix);
  const indexPattern = await patternOf(`${prefix}*`);
  const run = scheduled(ruleWith({ indexPattern, groupBy: ['host'] }));
  expect((await run(minute(1))).alerts).toHaveLength(1);

  const asText = { properties: { ...mappings.properties, host: { type: 'text' } } };
  await sound.add('b', { at: minute(9), host: 'b' });
  const broken = await ownIndex(
    { mappings: asText, documents: [{ at: minute(9), host: 'a' }] },
    prefix,
  );
  await expect(run(minute(10))).rejects.toMatchObject({ code: 'shard-failure' });
  await broken.remove();
  expect((await run(minute(10))).recovered).toEqual([{ key: ['a'], value: 0 }]);

  await sound.remove();
  await expect(run(minute(11))).rejects.toMatchObject({ code: 'index-not-found' });
  const named = scheduled(ruleWith({ indexPattern: sound.indexPattern }));
  await expect(named(minute(11))).rejects.toMatchObject({ code: 'index-not-found' });
});

it('checkRule finds a query that the engine refuses, also when the window is empty', async () => {
  const options = { search, now: minute(1000) };
  for (const query of [inKql('bytes:many'), inKql('ip:10.*'), inLucene('{"no_such_query":{}}')]) {
    await expect(checkRule(ruleWith({ query }), options)).rejects.toMatchObject({
      name: 'RuleError',
      property: 'query',
    });
  }
  await expect(checkRule(ruleWith({ groupBy: ['host'] }), options)).resolves.toBeUndefined();
  await expect(
    runRule(ruleWith({ query: inKql('bytes:many') }), { search, now: minute(4) }),
  ).rejects.toThrow(/many/);
});
