import { describe, expect, it } from 'vitest';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import { indexPatternFromMapping } from '../providers/mapping.js';
import { QueryError } from '../query/diagnostic.js';
import type { Query } from '../query/query.js';
import { visit } from '../query/visit.js';
import { field, inKql, inLucene, logs } from '../testing/fixtures.js';
import { createPolicy, type CustomCheck, type PolicyOptions } from './policy.js';
import { validate } from './validate.js';

const found = (query: Query, rules: PolicyOptions, pattern = logs) =>
  validate(query, pattern, { policy: createPolicy(rules) }).map(
    ({ severity, code }) => `${severity} ${code}`,
  );

describe('severity', () => {
  const severity = {
    'unknown-field': 'error',
    'quoted-star': 'off',
    'nested-field': 'off',
  } as const;

  it('raises a warning, so that the query no longer compiles', () => {
    expect(found(inKql('tgas:a'), { severity })).toEqual(['error unknown-field']);
    expect(() => toQueryDsl(inKql('tgas:a'), logs, { policy: createPolicy({ severity }) })).toThrow(
      QueryError,
    );
  });

  it('silences a warning, but no error that stops compiling', () => {
    expect(found(inKql('url:"a*"'), { severity })).toEqual([]);
    expect(found(inKql('items.name:a'), { severity })).toEqual(['error nested-field']);
  });

  it('keeps a raised error from being crowded out by warnings', () => {
    const query = inKql(`bytes:(${Array(300).fill('x').join(' or ')}) and secure:maybe`);
    expect(found(query, { severity: { 'invalid-boolean': 'error' } })).toContain(
      'error invalid-boolean',
    );
  });
});

describe('allowedFields', () => {
  const rules = { allowedFields: ['bytes', 'machine.*', 'items.name'] };

  it.each([
    inKql('bytes > 1 and mach*:a and items:{ name:a }'),
    inKql('*:*'),
    inLucene('machine.\\*:a _exists_:bytes'),
  ])('lets $query through', (query) => expect(found(query, rules)).toEqual([]));

  it.each([
    [inKql('url:a'), 'field-not-allowed'],
    [inKql('secret:a'), 'field-not-allowed'],
    [inKql('m*:a'), 'field-not-allowed'],
    [inKql('items:{ stock:1 }'), 'field-not-allowed'],
    [inLucene('bytes:(1 OR url:a)'), 'field-not-allowed'],
    [inLucene('_exists_:url'), 'field-not-allowed'],
    [inLucene('mach\\*:a'), 'field-not-allowed'],
    [inLucene('{"term": {"url": "a"}}'), 'field-not-allowed'],
    [inKql('anywhere'), 'free-text-not-allowed'],
    [inLucene('/a.*/'), 'free-text-not-allowed'],
  ])('stops %j', (query, code) => expect(found(query, rules)).toEqual([`error ${code}`]));

  it('takes a test, and an allowed default field', () => {
    const policy = createPolicy({ allowedFields: (name) => name === 'message' });
    expect(validate(inKql('hello'), logs, { policy, defaultField: 'message' })).toEqual([]);
  });
});

describe('checks', () => {
  const noWildcards: CustomCheck = ({ ast }) => {
    const diagnostics: ReturnType<CustomCheck> & unknown[] = [];
    visit(ast, {
      term: ({ from, to, value }) =>
        value.pattern && diagnostics.push({ from, to, code: 'slow', message: 'Slow.' }),
    });
    return diagnostics;
  };

  it('adds warnings, whose severity can be changed like any other', () => {
    expect(
      validate(inKql('url:a*'), logs, { policy: createPolicy({ checks: [noWildcards] }) }),
    ).toEqual([{ from: 4, to: 6, severity: 'warning', code: 'slow', message: 'Slow.', fixes: [] }]);
    expect(found(inKql('url:a*'), { checks: [noWildcards], severity: { slow: 'error' } })).toEqual([
      'error slow',
    ]);
  });

  it('reports one that throws as an error', () => {
    const broken = () => {
      throw new Error('no list');
    };
    const [error] = validate(inKql('a'), logs, { policy: createPolicy({ checks: [broken] }) });
    expect(error).toMatchObject({
      severity: 'error',
      code: 'check-failed',
      message: expect.stringContaining('no list'),
    });
  });
});

describe('datasets', () => {
  const pattern = {
    title: 'events',
    fields: [
      field('event.dataset', 'keyword'),
      field('data_stream.dataset', 'keyword'),
      field('dns.name', 'keyword', { datasets: ['net.dns'] }),
      field('http.method', 'keyword', { datasets: ['net.http'] }),
    ],
  };

  it.each([
    inKql('event.dataset:net.dns and (dns.name:a or not http.method:b)'),
    inKql(
      '(http.method:a and data_stream.dataset:"net.dns") or (event.dataset:net.http and http.method:b)',
    ),
    inLucene('+event.dataset:net.dns -http.method:a'),
  ])('holds the branch that $query pins to its own fields', (query) => {
    expect(found(query, {}, pattern)).toEqual(['warning field-not-in-dataset']);
  });

  it.each([
    inKql('event.dataset:net.dns or http.method:a'),
    inKql('not event.dataset:net.dns and http.method:a and dns.name:b'),
    inKql('event.dataset:(net.dns or net.http) and http.method:a'),
    inKql('event.dataset:net.* and http.method:a'),
    inKql('event.dataset:other and http.method:a'),
    inLucene('event.dataset:net.dns OR http.method:a'),
  ])('finds nothing wrong in $query', (query) => expect(found(query, {}, pattern)).toEqual([]));
});

it('words diagnostics and fixes in the host’s language', () => {
  const messages = {
    'unknown-field.near': '« {field} » ? Plutôt « {nearest} ».',
    'fix.replace': 'Écrire {text}',
  };
  expect(validate(inKql('tgas:a'), logs, { messages })).toMatchObject([
    { message: '« tgas » ? Plutôt « tags ».', fixes: [{ label: 'Écrire tags' }] },
  ]);
});

describe('allowedFields, by what a query would search', () => {
  const keyword = { type: 'keyword' };
  const mapped = indexPatternFromMapping({
    properties: {
      name: keyword,
      nick: { type: 'alias', path: 'name' },
      pay: { type: 'long', copy_to: 'all', fields: { raw: keyword } },
      salary: { type: 'alias', path: 'pay' },
      all: keyword,
      user: { properties: { city: keyword, pay: keyword } },
      labels: { type: 'flattened' },
    },
  });
  const scripted = (name, script) => ({ name, type: 'number', scripted: true, script });
  const pattern = {
    ...mapped,
    fields: [
      ...mapped.fields,
      scripted('doubled', "doc['pay'].value * 2"),
      scripted('anything', 'params._source[params.key]'),
      scripted('initial', "doc['name'].value.charAt(0)"),
      field('band', 'keyword'),
    ],
    runtimeMappings: { band: { type: 'keyword', script: { source: "emit($('pay', 0))" } } },
  };
  const allowedFields = (name) => !/(^|\.)pay$/.test(name);
  const errorsOf = (query, options = {}, given = pattern) =>
    validate(query, given, { policy: createPolicy({ allowedFields }), ...options }).filter(
      ({ severity }) => severity === 'error',
    );

  it.each([
    ...['9', '9*', '*:9', 'p*:9', '"pa*":*', '"pay^2":9*', 'pay.raw:9', 'salary:9'].map(inKql),
    ...['all:9', 'user:*', 'labels:9', 'labels.pay:9', 'labels._keyed:9', '_ignored:a'].map(inKql),
    ...['doubled:9', 'anything:9', 'band:9', 'unlisted:*', 'labels.env:*9'].map(inKql),
    ...['9', '*:9', 'pa\\*:9', 'na\\*:9', '_exists_:pa\\*', '_exists_:user'].map(inLucene),
  ])('refuses $query in $language, and names no other field', (query) => {
    const [error, ...others] = errorsOf(query);
    expect([error?.code, others]).toEqual([expect.stringMatching(/-not-allowed$/), []]);
    if (!query.query.includes('pay')) expect(error.message).not.toContain('pay');
  });

  it.each([
    ...['*', '*:*', 'name:*', 'n*:a', 'nick:a', 'user.city:a', 'labels.env:a'].map(inKql),
    ...['initial:1', 'unlisted:a', '_id:*', 'labels.env:a*'].map(inKql),
    ...['*', '*:*', 'name:(a OR b*)', '_exists_:name'].map(inLucene),
  ])('allows $query in $language', (query) => expect(errorsOf(query)).toEqual([]));

  it.each([
    [{ fields: ['name^2', 'nick'] }, 0],
    [{ fields: ['name', 'pay^2'] }, 1],
    [{ fields: [] }, 1],
    [{ default_field: 'salary' }, 1],
    ['{"default_field":"pay"}', 1],
    [{ default_field: 'user', quote_field_suffix: '.pay' }, 1],
  ])('reads queryStringOptions %j, which override defaultField', (queryStringOptions, count) => {
    expect(errorsOf(inLucene('"a"'), { defaultField: 'name', queryStringOptions })).toHaveLength(
      count,
    );
  });

  it('refuses an alias of a forbidden field under a list too', () => {
    expect(found(inKql('salary:9'), { allowedFields: ['salary'] }, pattern)).toEqual([
      'error field-not-allowed',
    ]);
  });

  it('takes a list at its word for a sub-field, a script and a flattened field', () => {
    const rules = { allowedFields: ['pay.raw', 'doubled', 'labels'] };
    expect(found(inKql('pay.raw:9 or doubled:9 or labels:9'), rules, pattern)).toEqual([]);
  });

  it('tells a test that forbids a name from one that only knows others, without a pattern', () => {
    expect(errorsOf(inKql('pay.raw:9'), {}, { title: '', fields: [] })).toHaveLength(1);
    const policy = createPolicy({ allowedFields: (name) => name === 'host.ip' });
    expect(
      errorsOf(inKql('host.ip:a or host.ip:*'), { policy }, { title: '', fields: [] }),
    ).toEqual([]);
  });

  it('offers no forbidden field as a fix', () => {
    const policy = createPolicy({ allowedFields });
    expect(JSON.stringify(validate(inKql('salry:9'), pattern, { policy }))).not.toContain('salary');
  });

  it.each([
    [
      () => {
        throw new Error('no user');
      },
      'no user',
    ],
    [async () => false, 'must not be async'],
  ])('reports a test that fails as an error', (allowedFields, cause) => {
    const policy = createPolicy({ allowedFields, severity: { 'check-failed': 'off' } });
    expect(validate(inKql('name:a'), pattern, { policy })).toMatchObject([
      { severity: 'error', code: 'check-failed', message: expect.stringContaining(cause) },
    ]);
    expect(() => toQueryDsl(inKql('name:a'), pattern, { policy })).toThrow(QueryError);
    expect(policy.allows('name')).toBe(false);
  });
});
