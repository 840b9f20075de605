import { describe, expect, it } from 'vitest';
import { inferIndexPattern } from './infer-pattern.js';

const typesOf = (...documents) =>
  inferIndexPattern(documents).fields.map(({ name, esTypes }) => `${name}:${esTypes}`);

describe('inferIndexPattern', () => {
  it.each([
    [[1, '77', null], 'long'],
    [[1, 1.5], 'double'],
    [['200', '404'], 'keyword'],
    [[1, 'n/a'], 'long'],
    [['10.0.0.1', '-'], 'ip'],
    [['n/a'], 'keyword'],
    [[1, 'one'], 'keyword'],
    [[true, 'false'], 'boolean'],
    [['2025-01-31', '2025-01-31T10:00:00.5+0100', new Date(), ''], 'date'],
    [['2025-13-01'], 'keyword'],
    [['10.0.0.1', '2001:db8::1', '::ffff:1.2.3.4'], 'ip'],
    [['10.0.0.256'], 'keyword'],
    [['1.2.3.4.'], 'keyword'],
    [['12:30:45'], 'keyword'],
    [['00:1a:2b:3c:4d:5e'], 'keyword'],
    [[''], 'keyword'],
  ])('takes %j as %s', (values, type) => {
    expect(typesOf(...values.map((a) => ({ a })))).toEqual([`a:${type}`]);
  });

  it('gives text a keyword sub-field', () => {
    expect(inferIndexPattern([{ a: 'x' }, { a: 'two words' }]).fields).toMatchObject([
      { name: 'a', esTypes: ['text'], aggregatable: false },
      { name: 'a.keyword', aggregatable: true, subType: { multi: { parent: 'a' } } },
    ]);
  });

  it('joins dotted keys, objects and lists, with metadata last', () => {
    const documents = [
      { _id: 'x', 'a.b': 1, none: null, empty: [] },
      { a: [{ b: [2], c: true }] },
      JSON.parse('{"__proto__":1}'),
    ];
    expect(typesOf(...documents)).toEqual([
      'a.b:long',
      'a.c:boolean',
      '__proto__:long',
      '_id:keyword',
    ]);
  });

  it('finds points, whose parts stay fields of their own', () => {
    const { fields } = inferIndexPattern([{ at: { lat: 1, lon: 2 } }]);
    expect(fields.map(({ type, subType }) => [type, subType])).toEqual([
      ['geo_point', undefined],
      ['number', undefined],
      ['number', undefined],
    ]);
  });

  it('takes @timestamp or the only date as the time field', () => {
    const timeOf = (...names) =>
      inferIndexPattern(names.map((name) => ({ [name]: '2025-01-01' }))).timeFieldName;
    expect([timeOf('a'), timeOf('a', '@timestamp'), timeOf('a', 'b')]).toEqual([
      'a',
      '@timestamp',
      undefined,
    ]);
  });

  it('survives cycles and very deep documents', () => {
    const cyclic = { n: 1 };
    Object.assign(cyclic, { left: cyclic, right: cyclic });
    const deep = JSON.parse(`${'{"d":'.repeat(5000)}1${'}'.repeat(5000)}`);
    expect(typesOf(cyclic, deep)).toEqual(['n:long']);
  });

  it('reads a shared object under each of its names', () => {
    const address = { zip: 1 };
    expect(typesOf({ billing: address, shipping: address })).toEqual([
      'billing.zip:long',
      'shipping.zip:long',
    ]);
  });

  it('survives documents that refer to each other', () => {
    const people = Array.from({ length: 5000 }, (_, age) => ({ age, friends: [] }));
    for (const { age, friends } of people) {
      friends.push(...[1, 7, 31].map((step) => people[(age + step) % people.length]));
    }
    expect(typesOf(...people)).toEqual(expect.arrayContaining(['age:long', 'friends.age:long']));
  });
});
