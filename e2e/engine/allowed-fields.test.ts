// Two indices differ only in the values of forbidden fields. Nothing that is allowed may tell them apart.

import {
  createPolicy,
  existsFilter,
  indexPatternFromMapping,
  phraseFilter,
  rangeFilter,
  remoteProvider,
  suggest,
  toQueryDsl,
  validate,
  type Language,
  type PolicyOptions,
  type QueryOptions,
} from 'kql-query-bar/core';
import { providerHandler } from 'kql-query-bar/server';
import { afterAll, describe, expect, it } from 'vitest';
import { Random } from '../../stories/data/random.js';
import { createIndex, engineUrl, engineVersion, inBatches, sampleSize } from './testing/engine.js';
import { connect } from './testing/provider.js';
import { seed } from './testing/queries.js';

const { flattenedType } = await engineVersion();
const keyword = { type: 'keyword' };
const flattened = flattenedType ? { type: flattenedType } : { type: 'object', enabled: false };
const mappings = {
  properties: {
    name: keyword,
    nick: { type: 'alias', path: 'name' },
    note: { type: 'text', fields: { raw: keyword } },
    pay: { ...keyword, ignore_above: 1, copy_to: 'all', fields: { words: { type: 'text' } } },
    salary: { type: 'alias', path: 'pay' },
    all: keyword,
    bonus: { properties: { amount: keyword } },
    user: { properties: { city: keyword, pay: { type: 'text', fields: { raw: keyword } } } },
    host: { properties: { name: keyword, cost: { type: 'alias', path: 'pay' } } },
    jobs: { type: 'nested', properties: { title: keyword, pay: keyword } },
    labels: flattened,
    vault: flattened,
  },
};
const VALUES = ['x', 'y', '9', 'xy'];

function documentsWith(secrets: Random) {
  const open = new Random(1);
  const plain = () => (open.chance(0.7) ? open.pick(VALUES) : undefined);
  const secret = () => (secrets.chance(0.6) ? secrets.pick(VALUES) : undefined);
  return Array.from({ length: 40 }, () => ({
    name: plain(),
    note: plain(),
    pay: secret(),
    bonus: { amount: secret() },
    user: { city: plain(), pay: secret() },
    host: { name: plain() },
    jobs: open.several(0, 2, () => ({ title: plain(), pay: secret() })),
    labels: { a: 'x', env: plain(), pay: secret(), team: { pay: secret() } },
    vault: { a: 'x', pin: secret() },
  }));
}

const indices = [
  await createIndex({ mappings, documents: documentsWith(new Random(2)) }),
  await createIndex({ mappings, documents: documentsWith(new Random(3)) }),
];
afterAll(() => Promise.all(indices.map((index) => index.remove())));

const FORBIDDEN = new Set(
  'pay bonus user.pay jobs.pay labels.pay labels.team.pay vault'.split(' '),
);
const POLICIES: [string, PolicyOptions['allowedFields']][] = [
  ['a function', (name) => !FORBIDDEN.has(name)],
  ['a list', 'name nick note* salary all user user.city host.* jobs.title labels.env'.split(' ')],
];

const OPEN_NAMES = 'name nick note note.raw user.city host.name labels.env'.split(' ');
const SLY_NAMES = [
  'pay pay.words pay^2 salary all bonus bonus.amount user user.pay user.pay.raw host host.cost',
  'labels labels.pay labels.team labels._value labels._valueAndPath labels._keyed vault vault.pin',
  '* pa* *ay *.* n* no* user.* host.* labels.* sal* _ignored _field_names _exists_ jobs missing',
].flatMap((line) => line.split(' '));

const nameFrom = (random: Random) => random.pick(random.chance(0.5) ? OPEN_NAMES : SLY_NAMES);
const valueFrom = (random: Random) =>
  random.pick([...VALUES, ...VALUES, 'pay', '*', '*', 'x*', '*9']);

function kqlClause(random: Random): string {
  const [name, value] = [nameFrom(random), valueFrom(random)];
  const spelled = random.pick([name, name, `"${name}"`, name.replaceAll('*', '\\*')]);
  return random.pick([
    `${spelled}:${value}`,
    `${spelled}:${value}`,
    `${spelled}:(${value} or "${valueFrom(random)}")`,
    `${spelled} ${random.pick(['>', '<='])} ${random.pick(VALUES)}`,
    `jobs:{ ${random.pick(['title', 'title', 'pay', '*', '"p*"'])}:${value} }`,
    value,
  ]);
}

function luceneClause(random: Random): string {
  const name = nameFrom(random).replace(/[*^]/g, '\\$&');
  const value = random.pick([
    valueFrom(random),
    valueFrom(random),
    '"x"',
    '/x.*/',
    '[x TO *]',
    'xz~1',
  ]);
  return random.pick([
    `${name}:${value}`,
    `${name}:${value}`,
    `name:(y OR ${name}:${value})`,
    `_exists_:${random.pick([name, `"${name}"`, `(${name} OR name)`])}`,
    `*:${value}`,
    value,
  ]);
}

function optionsFrom(random: Random): QueryOptions {
  const queryStringOptions = random.pick([
    { fields: ['name', `${nameFrom(random)}^2`] },
    { default_field: nameFrom(random) },
    { quote_field_suffix: random.pick(['.raw', '.pay', '*']) },
  ]);
  return {
    ...(random.chance(0.3) && { defaultField: nameFrom(random) }),
    ...(random.chance(0.3) && { queryStringOptions }),
  };
}

function generate(count: number) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const language = random.pick<Language>(['kuery', 'lucene']);
    const clause = () =>
      (random.chance(0.2) ? 'NOT ' : '') +
      (language === 'kuery' ? kqlClause : luceneClause)(random);
    const query = random.chance(0.8) ? clause() : `${clause()} OR ${clause()}`;
    return { query: { query, language }, options: optionsFrom(random) };
  });
}

const cases = generate(await sampleSize(3000));
const indexPattern = await connect(indices[0]!.name, { readMapping: true }).getIndexPattern();

/** The items whose answers are not the same from both indices. */
function telling<Item>(items: readonly Item[], [first, second]: unknown[][]) {
  return items.filter((_, at) => JSON.stringify(first![at]) !== JSON.stringify(second![at]));
}

async function hitsOnBoth(some: typeof cases) {
  const dsl = some.map(({ query, options }) => toQueryDsl(query, indexPattern, options));
  const outcomes = await Promise.all(indices.map((index) => index.outcomes(dsl)));
  return outcomes.map((list) => list.map(({ ids }) => ids));
}

const compiling = (some: typeof cases, more: QueryOptions, pattern = indexPattern) =>
  some.filter(({ query, options }) =>
    validate(query, pattern, { ...options, ...more }).every(({ severity }) => severity !== 'error'),
  );

it(`many of the queries tell the indices apart without a policy (seed ${seed})`, async () => {
  const some = compiling(cases.slice(0, 300), {});
  expect(telling(some, await hitsOnBoth(some)).length).toBeGreaterThan(50);
});

describe.each(POLICIES)('under %s', (_, allowedFields) => {
  const policy = createPolicy({ allowedFields });

  it.each([
    ['the cluster', indexPattern],
    ['the mapping', indexPatternFromMapping(mappings)],
  ])('an allowed query has the same hits, with the pattern of %s', async (_, pattern) => {
    const allowed = compiling(cases, { policy }, pattern);
    const hits = await hitsOnBoth(allowed);
    expect(telling(allowed, hits).slice(0, 10)).toEqual([]);
    expect(hits[0]!.filter((ids) => ids?.length).length).toBeGreaterThan(cases.length / 6);
  });

  const random = new Random(seed);
  const few = cases.slice(0, cases.length / 20).map(({ query }) => ({
    query,
    field: nameFrom(random),
    filters: [
      random.pick([
        phraseFilter(nameFrom(random), random.pick(VALUES), { negate: true }),
        existsFilter(nameFrom(random)),
        rangeFilter(nameFrom(random), { gte: 'x' }),
      ]),
    ],
  }));

  it('suggest offers the same', async () => {
    const offers = indices.map(({ name }) => {
      const provider = connect(name, { indexPattern });
      return inBatches(few, async ({ query: { query, language }, field }) => {
        const text = `(${query}) AND ${field}:`;
        const found = await suggest({ query: text, language }, text.length, provider, { policy });
        return found
          .filter(({ kind }) => kind === 'value')
          .map(({ label, count }) => [label, count]);
      });
    });
    const answers = await Promise.all(offers);
    expect(telling(few, answers).slice(0, 10)).toEqual([]);
    expect(answers[0]!.filter((values) => values.length).length).toBeGreaterThan(few.length / 5);
  });

  it('the handler gives the same values and counts to a client without the policy', async () => {
    const offers = indices.map(({ name: index }) => {
      const handle = providerHandler({ url: engineUrl(), index, authorize: () => ({ policy }) });
      const fetch = (url: string, init: RequestInit) => handle(new Request(url, init));
      const provider = remoteProvider({ url: 'http://localhost/suggest', fetch });
      return inBatches(few, async ({ query, field: name, filters }) => {
        const field = { name, type: 'string' };
        return [
          await provider.getValues({ field, prefix: '', limit: 9, clauses: [query], filters }),
          await provider.count({
            filters,
            searches: [{ query }, { query, withoutFilters: [0], values: { field: name } }],
          }),
        ];
      });
    });
    const answers = await Promise.all(offers);
    expect(telling(few, answers).slice(0, 10)).toEqual([]);
    expect(answers[0]!.filter(([values]) => values!.length).length).toBeGreaterThan(few.length / 5);
  });
});
