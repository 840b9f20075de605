import { describe, expect, it } from 'vitest';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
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
    inLucene('event.dataset:net.dns http.method:a'),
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
