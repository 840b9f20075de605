import { describe, expect, it, vi } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { QueryError } from '../query/diagnostic.js';
import { inKql, logs } from '../testing/fixtures.js';
import { checkRule } from './check-rule.js';
import { runRule } from './run-rule.js';
import { containment, now, replyWith, searchFinding, threshold } from './testing/rules.js';
import states from './testing/version-1.states.json';

const { entities, boundaries } = containment;
const quiet = async () => replyWith();
const codesOf = ({ notes }) => notes.map(({ code }) => code);

describe('an invalid rule', () => {
  async function expectFault(rule, property: string, words: string, options = {}) {
    const search = vi.fn(quiet);
    const error = await runRule(rule, { search, ...options }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'RuleError', property });
    expect(error.message).toContain(`"${property}"`);
    expect(error.reason).toContain(words);
    expect(search).not.toHaveBeenCalled();
    return error;
  }

  it.each([
    [{ type: 'spike' }, 'type', '"threshold", "containment"'],
    ...[5, '5', '0m', '-5m', '1.5h', '5 m', '5m/d', '1M'].map((window) => [
      { window },
      'window',
      '"5m"',
    ]),
    [{ window: '9999999w' }, 'window', 'too long'],
    [{ window: '99999999999s' }, 'window', 'too long'],
    [{ indexPattern: 'logs' }, 'indexPattern', 'title and fields'],
    [{ indexPattern: { ...logs, title: ' ' } }, 'indexPattern.title', 'Name an index'],
    [
      { indexPattern: { ...logs, timeFieldName: undefined } },
      'indexPattern.timeFieldName',
      'date field',
    ],
    [
      { indexPattern: { ...logs, timeFieldName: 'url' } },
      'indexPattern.timeFieldName',
      'date field',
    ],
    [{ query: 'a:b' }, 'query', '{ query, language }'],
    [{ query: { query: '', language: 'sql' } }, 'query.language', '"kuery"'],
    [{ filters: [{ condition: 1 }] }, 'filters', 'unknown shape'],
    [{ aggregate: null }, 'aggregate', '{ op, field }'],
    [{ aggregate: { op: 'median' } }, 'aggregate.op', '"avg"'],
    [{ aggregate: { op: 'avg' } }, 'aggregate.field', 'Name a field'],
    [{ aggregate: { op: 'avg', field: 'url' } }, 'aggregate.field', 'number'],
    [{ aggregate: { op: 'sum', field: 'byts' } }, 'aggregate.field', 'Did you mean "bytes"?'],
    [{ aggregate: { op: 'sum', field: 'items.stock' } }, 'aggregate.field', 'nested'],
    [{ groupBy: 'url' }, 'groupBy', 'list'],
    [{ groupBy: ['url', 'tags', 'bytes', 'secure', 'response'] }, 'groupBy', 'up to 4'],
    [{ groupBy: ['url', 'machine.os'] }, 'groupBy[1]', 'Use "machine.os.keyword"'],
    [{ groupBy: ['url', 'url'] }, 'groupBy[1]', 'twice'],
    [{ groupBy: ['hour'] }, 'groupBy[0]', 'scripted'],
    [{ groupBy: ['geo.coordinates'] }, 'groupBy[0]', 'geo_point'],
    ...[0, 1.5, '3', 10_001].map((groups) => [{ groups }, 'groups', '1 to 10,000']),
    [{ comparator: '=' }, 'comparator', '"between"'],
    ...[5, [], [1, 2]].map((threshold) => [{ threshold }, 'threshold', 'one number']),
    ...[NaN, '5', null].map((end) => [{ threshold: [end] }, 'threshold[0]', 'number']),
    [{ comparator: 'between' }, 'threshold', 'two numbers'],
    [{ comparator: 'between', threshold: [2, 1] }, 'threshold', 'lower end first'],
    [{ size: -1 }, 'size', '0 to 10,000'],
    [{ size: 101, groupBy: ['url'] }, 'size', '0 to 100'],
    [{ excludePrevious: 'no' }, 'excludePrevious', 'true or false'],
    [{ excludePrevious: true, groupBy: ['url'] }, 'excludePrevious', 'groupBy'],
  ])('%j names %s', (more, property, words) =>
    expectFault({ ...threshold, ...more }, property, words),
  );

  it.each([
    ['crossing', { crossing: 'left' }, '"exited"'],
    ['entities', { entities: undefined }, 'idField'],
    ['entities.idField', { entities: { ...entities, idField: 'message' } }, 'aggregated'],
    ['entities.geoField', { entities: { ...entities, geoField: 'url' } }, 'geo_point'],
    ['entities.query', { entities: { ...entities, query: inKql('url:') } }, 'value'],
    ['boundaries.query', { boundaries: { ...boundaries, query: inKql('(a') } }, 'never closed'],
    ['boundaries.geoField', { boundaries: { ...entities } }, 'GeoJSON or WKT'],
    ['boundaries.nameField', { boundaries: { ...boundaries, nameField: '' } }, 'Name a field'],
  ])('names %s', (property, more, words) =>
    expectFault({ ...containment, ...more }, property, words),
  );

  it('has the diagnostics of its query as the cause', async () => {
    const { cause } = await expectFault(
      { ...threshold, query: inKql('bytes >') },
      'query',
      'value',
    );
    expect(cause).toBeInstanceOf(QueryError);
  });

  it('is one that groups by a field that the policy forbids', async () => {
    const options = { policy: createPolicy({ allowedFields: ['response'] }) };
    await expectFault({ ...threshold, groupBy: ['url'] }, 'groupBy[0]', 'not allowed', options);
  });

  it.each([
    [{ ...states.grouped, version: 2 }, 'newer release'],
    [states.containment, 'containment rule'],
    [JSON.stringify(states.grouped), 'JSON.parse'],
    [{}, 'damaged'],
    [{ ...states.grouped, firing: ['500'] }, 'damaged'],
    [{ ...states.excluding, counted: { documents: [['a']] } }, 'damaged'],
  ])('or state is refused: %j', (state, words) =>
    expectFault(threshold, 'state', words, { state }),
  );
});

describe('a reply that is not whole', () => {
  const faults = [
    [{ timed_out: true }, 'timeout'],
    [{ _shards: { total: 2, successful: 1, failed: 1 } }, 'shard-failure'],
    [{ _shards: { total: 2, successful: 1, failed: 0 } }, 'shard-failure'],
    [{ _shards: { total: 0, successful: 0, failed: 0 } }, 'index-not-found'],
    [{ _clusters: { total: 2, skipped: 1 } }, 'shard-failure'],
    [{ _clusters: { total: 2, skipped: 0, partial: 1 } }, 'shard-failure'],
    [{ terminated_early: true }, 'shard-failure'],
    [{ hits: { total: { value: 10_000, relation: 'gte' }, hits: [] } }, 'shard-failure'],
    [{ hits: undefined }, 'invalid-response'],
    [{ hits: { hits: [] } }, 'invalid-response'],
    [{ error: { reason: 'busy' }, status: 429 }, 'too-many-requests'],
  ];
  const grouped = { ...threshold, groupBy: ['response', 'secure'] };
  const withAlert = replyWith([], [{ key: { key0: '200', key1: true }, doc_count: 1 }]);
  const runs = [
    [{ ...threshold, excludePrevious: true }, states.excluding, []],
    [grouped, states.grouped, []],
    [grouped, states.grouped, [withAlert]],
    [containment, states.containment, []],
    [containment, states.containment, [replyWith()]],
  ];

  it.each(faults)('fails whichever search it answers: %j', async (fault, code) => {
    for (const [rule, stored, earlier] of runs) {
      const replies = [...earlier, { ...replyWith(), ...fault }];
      const search = async () => replies.shift() ?? replyWith();
      const state = structuredClone(stored);
      await expect(runRule(rule, { search, now, state })).rejects.toMatchObject({ code });
      expect(state).toEqual(stored);
    }
  });

  it('is not taken for no groups, or for no value', async () => {
    const search = async () => ({ ...replyWith(), aggregations: undefined });
    const averaged = { ...threshold, aggregate: { op: 'avg', field: 'bytes' } };
    for (const rule of [grouped, averaged, containment]) {
      await expect(runRule(rule, { search })).rejects.toMatchObject({ code: 'invalid-response' });
    }
  });
});

it('stops when aborted, even if the search does not', async () => {
  const controller = new AbortController();
  const search = vi.fn(() => new Promise(() => {}));
  const run = () => runRule(threshold, { search, signal: controller.signal });
  const running = run();
  controller.abort(new Error('Enough'));
  await expect(running).rejects.toThrow('Enough');
  await expect(run()).rejects.toThrow('Enough');
  expect(search).toHaveBeenCalledExactlyOnceWith('logs', expect.anything(), controller.signal);
});

it('refuses required filters that would test nothing', async () => {
  for (const requiredFilters of [null, [null], () => undefined]) {
    await expect(runRule(threshold, { search: quiet, requiredFilters })).rejects.toThrow(TypeError);
  }
});

it('puts the values of variables into the query', async () => {
  const search = vi.fn(quiet);
  const rule = { ...threshold, query: inKql('url:$page') };
  const { notes } = await runRule(rule, { search, variables: { page: 'checkout' } });
  expect(JSON.stringify(search.mock.calls[0])).toContain('"checkout"');
  expect(notes).toEqual([]);
});

it('passes on the warnings of the query', async () => {
  const { notes } = await runRule({ ...threshold, query: inKql('respons:500') }, { search: quiet });
  expect(notes).toMatchObject([{ code: 'query-warning', property: 'query' }]);
  expect(notes[0].message).toContain('respons');
});

it('recovers the alerts of the old groups when the rule is grouped anew', async () => {
  const rule = { ...threshold, comparator: '<', threshold: [5], groupBy: ['url', 'tags'] };
  const { alerts, recovered } = await runRule(rule, { search: quiet, state: states.grouped });
  expect([alerts, recovered]).toEqual([[], states.grouped.firing.map((key) => ({ key }))]);
});

it('bounds the state, and says so', async () => {
  const ids = Array.from({ length: 10_002 }, (_, at) => String(at));
  const tracks = ids.map((id, time) => ({ id, time, inside: ['yard'], exited: [] }));
  const state = { ...states.containment, entities: tracks };
  const moved = await runRule(containment, { search: searchFinding({}), state });
  expect(codesOf(moved)).toEqual(['state-full']);
  expect(moved.state.entities).toEqual(tracks.slice(2).reverse());

  const rule = { ...threshold, comparator: '<', threshold: [5], groupBy: ['url'], groups: 1 };
  const firing = { ...states.grouped, groupBy: ['url'], firing: ids.map((id) => [id]) };
  const counted = await runRule(rule, { search: quiet, state: firing });
  expect(codesOf(counted)).toEqual(['outside-top-groups', 'state-full']);
  expect([counted.state.firing.length, counted.recovered]).toEqual([10_001, []]);
});

it('reads a point from doc values where the source has none, and else says so', async () => {
  const bucket = (key0: string, hit: object) => ({
    key: { key0 },
    latest: replyWith([{ ...hit, sort: [now] }]),
  });
  const buckets = [bucket('a', { fields: { 'geo.coordinates': ['1.5, 0.5'] } }), bucket('b', {})];
  const search = (index: string) =>
    index === 'zones' ? searchFinding({})(index) : Promise.resolve(replyWith([], buckets));
  const result = await runRule(containment, { search });
  expect(result.entities).toMatchObject([{ id: 'a', point: { lat: 1.5, lon: 0.5 } }]);
  expect(codesOf(result)).toEqual(['unreadable-point']);
});

it('checkRule blames the query for a refusal, and not for an outage', async () => {
  const failing = (statusCode: number) => () =>
    Promise.reject(Object.assign(new Error('No'), { statusCode }));
  await expect(checkRule(threshold, { search: failing(400) })).rejects.toMatchObject({
    property: 'query',
  });
  await expect(checkRule(threshold, { search: failing(503) })).rejects.toMatchObject({
    statusCode: 503,
  });
});
