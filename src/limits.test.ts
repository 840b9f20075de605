import { describe, expect, it } from 'vitest';
import {
  buildEsQuery,
  convert,
  createMatcher,
  describeFilter,
  fieldsOf,
  format,
  migrateLegacyKuery,
  parse,
  QueryError,
  simplify,
  staticProvider,
  suggest,
  toQueryDsl,
  validate,
  type Query,
  type QueryOptions,
} from './core.js';
import { inKql, logs } from './testing/fixtures.js';

// vite.config.ts gives the tests a heap of 256 MB. Work that grows too fast runs into the time-out.

const provider = staticProvider(logs, { url: ['a'] });
const other = ({ language }: Query) => (language === 'kuery' ? 'lucene' : 'kuery');

/** What each function reports about a query. Anything thrown but a `QueryError` fails the test. */
function reports(query: Query, options: QueryOptions = {}) {
  const thrown = (work: () => unknown) => {
    try {
      work();
      return [];
    } catch (error) {
      if (error instanceof QueryError) return error.diagnostics;
      throw error;
    }
  };
  return [
    parse(query, options).diagnostics,
    validate(query, logs, options),
    convert(query, other(query), logs, options).notes,
    thrown(() => toQueryDsl(query, logs, options)),
    thrown(() => buildEsQuery(logs, query, [], { ...options, compact: true })),
    thrown(() => format(query, { ...options, width: 80 })),
    thrown(() => simplify(query, options)),
    thrown(() => fieldsOf(query, options)),
    thrown(() => createMatcher(query, logs, options)({ url: 'a'.repeat(100), message: 'a b' })),
  ];
}

const nested = (depth: number) => `${'('.repeat(depth)}a${')'.repeat(depth)}`;
const chain = (clause: string, operator: string, count = 10_000) =>
  Array(count).fill(clause).join(operator);

describe.each(['kuery', 'lucene'] as const)('in %s', (language) => {
  it.each([
    ['too long', 'a'.repeat(1_000_001), {}, 'query-too-long'],
    ['too deep', nested(201), {}, 'query-too-deep'],
    ['nothing but open brackets', '('.repeat(1_000_000), {}, 'query-too-deep'],
    ['longer than the option', 'abc', { maxLength: 2 }, 'query-too-long'],
    ['deeper than the option', nested(3), { maxDepth: 2 }, 'query-too-deep'],
    ['deeper than the parser', nested(20_000), { maxDepth: Infinity }, 'query-too-deep'],
  ])('a query that is %s gets one error from every function', async (_, text, options, code) => {
    const query = { query: text, language };
    for (const diagnostics of reports(query, options))
      expect(diagnostics).toMatchObject([{ code, severity: 'error' }]);
    await expect(suggest(query, 1, provider, options)).resolves.toBeInstanceOf(Array);
  });

  it.each([
    ['at the limit', nested(200), {}],
    [
      'at the limit, with every operator',
      `${'url:a OR url:b AND NOT ('.repeat(200)}a${')'.repeat(200)}`,
      {},
    ],
    ['full of quoted brackets', `"${'('.repeat(1000)}" OR a\\(${'\\('.repeat(300)}`, {}],
    ['within a raised limit', nested(500), { maxDepth: 500 }],
  ])('a query that is %s compiles', (_, text, options) => {
    const [parsing, , , compiling] = reports({ query: text, language }, options);
    expect([parsing, compiling]).toEqual([[], []]);
  });

  it.each([
    ['an and-chain', chain('url:a', ' AND ', 50_000)],
    ['an or-list', `url:(${chain('"a"', ' OR ', 50_000)})`],
    ['unknown fields', Array.from({ length: 10_000 }, (_, index) => `f${index}x:a`).join(' OR ')],
    ['bad values', `bytes:(${chain('x', ' OR ')})`],
    ['words', chain('a', ' ')],
    ['clauses without operators', chain('a:b', ' ')],
    ['phrases without operators', `url:(${chain('"a"', ',')})`],
    ['colons', chain('a', ':')],
    ['negations', chain('NOT', ' ')],
    ['dangling operators', chain('(a AND )', ' OR ')],
    ['functions', chain('is(a, b)', ' ')],
    ['SQL', chain("a = 'b'", ' AND ')],
    ['stars', `url:${chain('*', 'a')}`],
    ['stars in a name', `${chain('*', 'a')}:a`],
    ['dots in a name', `${chain('a', '.')}:a`],
    ['one long word', `url:${'a'.repeat(999_000)}`],
    ['one long free word', 'a'.repeat(999_000)],
    ['one long number', `bytes:${'1'.repeat(500_000)}x`],
    ['one long phrase', `url:"${'a\\\\'.repeat(300_000)}"`],
    ['one long open phrase', `url:"${'a b '.repeat(200_000)}`],
    ['whitespace', `a${' '.repeat(500_000)}b"`],
    ['JSON', `{"a":[${chain('"b"', ',')}]}`],
    ...[...'"\'\\/)]}[*?~^-!:<,&\u200b\ud800'].map((character) => [
      `${JSON.stringify(character)} over and over`,
      character.repeat(20_001),
    ]),
    ['backslashes in a phrase', `url:"${'\\'.repeat(100_000)}"`],
    ['regexes that touch', chain('/url:', '', 150_000)],
    ['one value in many pieces', chain('!a', '', 50_000)],
    ['__proto__', '__proto__:a OR constructor:(b OR c) OR __proto__.x:*'],
  ])('%s neither overflows nor hangs', async (_, text) => {
    const query = { query: text!, language };
    for (const diagnostics of reports(query)) expect(diagnostics.length).toBeLessThanOrEqual(100);
    for (const cursor of [text!.length >> 1, text!.length]) {
      expect((await suggest(query, cursor, provider)).length).toBeLessThan(200);
    }
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

it('keeps the first findings of a check, in names and values alike', () => {
  const clause = "'a':'b' or ";
  const found = validate({ query: `${clause.repeat(200)}c`, language: 'kuery' });
  expect(found.map(({ code }) => code)).toEqual(Array(100).fill('foreign-quotes'));
  expect(found.at(-1)?.from).toBe(49 * clause.length + 4);
});

it('names the cause when a query or a pattern has the wrong shape', () => {
  const wrong = (value: unknown) => value as never;
  for (const query of ['url:a', { query: { match_all: {} }, language: 'lucene' }]) {
    expect(() => validate(wrong(query))).toThrow('{ query: string, language }');
  }
  const stored = { title: 'logs', fields: wrong('[]') };
  expect(() => toQueryDsl({ query: 'a', language: 'kuery' }, stored)).toThrow('must be an array');
});

it('holds a Kuery 6.0 migration to the same limits', () => {
  expect(() => migrateLegacyKuery(nested(201))).toThrow(/nested too deeply/);
  expect(() => migrateLegacyKuery(`${'!'.repeat(50_000)}a`)).toThrow(QueryError);
  expect(migrateLegacyKuery(chain('a:1', ' ')).query.query).toBe(chain('a:1', ' and '));
});

it('reads only the keys that a document has, where each brings its own', () => {
  let reads = 0;
  const count = 3000;
  const documents = Array.from({ length: count }, (_, n) => ({ own: [{ [`k.${n}`]: `v${n}` }] }));
  const fields = documents.map((_, n) => ({ name: `own.k.${n}`, type: 'string' }));
  const matches = createMatcher(inKql('v7'), { title: 'own', fields });
  const watched = documents.map(
    (document) => new Proxy(document, { get: (...all) => (reads++, Reflect.get(...all)) }),
  );
  expect(watched.flatMap((document, n) => (matches(document) ? n : []))).toEqual([7]);
  expect(reads).toBeLessThan(10 * count);
  expect(matches(Object.create({ 'own.k.1': 'v7' }))).toBe(true);
});

describe('input that nests without end', () => {
  const deep = (start: string, middle: string, end: string, depth = 50_000) =>
    JSON.parse(start.repeat(depth) + middle + end.repeat(depth));
  const combined = (depth?: number) =>
    deep('{"meta":{"type":"combined","params":[', '{"exists":{"field":"url"}}', ']}}', depth);
  const dsl = deep('{"bool":{"must":', '{"match_all":{}}', '}}');
  const loop = { meta: { type: 'combined', params: [] as object[] } };
  loop.meta.params.push(loop, loop);

  it.each([
    ['a combined filter', combined()],
    ['Query DSL in a filter', { query: dsl }],
    ['a filter that holds itself', loop],
  ])('is refused as %s', (_, filter) => {
    for (const work of [
      () => buildEsQuery(logs, [], filter, { compact: true }),
      () => buildEsQuery(logs, [], [], { requiredFilters: [filter] }),
      () => createMatcher(inKql(''), logs, { filters: [filter] }),
      () => describeFilter(filter),
    ]) {
      expect(work).toThrow('nested too deeply');
    }
  });

  it('is refused as a stored query', () => {
    const query = { query: dsl, language: 'lucene' } as const;
    expect(() => buildEsQuery(logs, query)).toThrow(QueryError);
    expect(() => createMatcher(query, logs)).toThrow('nested too deeply');
  });

  it('works up to the limit', () => {
    expect(createMatcher(inKql(''), logs, { filters: [combined(330)] })({ url: 'a' })).toBe(true);
  });
});
