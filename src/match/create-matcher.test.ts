import { describe, expect, it } from 'vitest';
import { phraseFilter, rangeFilter } from '../dsl/filters/builders.js';
import { QueryError } from '../query/diagnostic.js';
import type { Language } from '../query/query.js';
import { createMatcher, type MatcherOptions } from './create-matcher.js';
import { finder, holding, pattern } from './testing/find.js';

describe('KQL on', () => {
  it.each<[string, unknown[], Record<string, number[]>]>([
    [
      'tag',
      ['Red', 'red', 'dark red', '', ['a', 'red'], 7],
      {
        'tag:red': [1, 4],
        'tag:"dark red"': [2],
        'tag:*ed': [0, 1, 2, 4],
        'tag:""': [3],
        'tag:7': [5],
        'tag:(a and red)': [4],
        'tag > dark': [1, 2, 4],
        'label:Red': [0],
        red: [1, 4],
      },
    ],
    [
      'text',
      ['Quick brown fox', 'fox, quick!', ['quick', 'brown'], 'a.fox', '--'],
      {
        'text:FOX': [0, 1],
        'text:brown fox': [0, 1, 2],
        'text:"quick brown"': [0],
        'text:Qui*': [0, 1, 2],
        'text:"--"': [],
        'text.keyword:"--"': [4],
        'text*:"fox quick"': [1],
      },
    ],
    [
      'count',
      [7, '7', 7.9, -1, '9007199254740993', 9007199254740992n, 'x'],
      {
        'count:7': [0, 1, 2],
        'count:7.9': [],
        'count < 6.5': [3],
        'count:9007199254740993': [4],
        'count > 7 and count < 9007199254740993': [5],
        'count:(-1 or 9007199254740992)': [3, 5],
      },
    ],
    ['ratio', [0.1, 16777217], { 'ratio:0.1': [0], 'ratio > 0.1': [1], 'ratio:16777216': [1] }],
    ['on', [true, 'true', false, 'false', ''], { 'on:true': [0, 1], 'on:"false"': [2, 3, 4] }],
    [
      'ip',
      ['10.0.0.9', '10.0.1.1', '2001:db8::1', '::ffff:10.0.0.10'],
      {
        'ip:10.0.0.0/24': [0, 3],
        'ip:"2001:DB8:0::1"': [2],
        'ip:"2001::/16"': [2],
        'ip > 10.0.0.9': [1, 2, 3],
      },
    ],
    [
      'at',
      ['2024-03-05T23:30:00Z', '2024-03-06', Date.UTC(2024, 2, 5), new Date(Date.UTC(2024, 2, 7))],
      {
        'at:2024-03-05': [0, 2],
        'at > 2024-03-05': [1, 3],
        'at <= 2024-03-06': [0, 1, 2],
        'at >= "2024-03-05||+2d"': [3],
      },
    ],
    [
      'labels',
      [{ env: 'Prod', team: { id: 7 } }, { env: ['dev'] }, {}],
      {
        'labels.env:Prod': [0],
        'labels.env:prod': [],
        'labels.team.id:7': [0],
        'labels:dev': [1],
        'labels:*': [0, 1],
      },
    ],
    [
      'unlisted',
      ['Two words', 12, true, '2024-03-05T10:00:00Z'],
      {
        'unlisted:two': [0],
        'unlisted.keyword:"Two words"': [0],
        'unlisted:12.0': [1],
        'unlisted:true': [2],
        'unlisted:2024-03-05': [3],
        two: [],
      },
    ],
    ['loose', ['Two words'], { 'loose:two': [0] }],
    ['whole', ['Two words'], { 'whole:two': [], 'whole:Two words': [0] }],
    ['_id', ['A-1', 'b'], { '_id:A-1': [0], '_id:a': [] }],
  ])('%s', (name, values, expected) => {
    const find = finder('kuery', holding(name, ...values));
    expect(Object.fromEntries(Object.keys(expected).map((query) => [query, find(query)]))).toEqual(
      expected,
    );
  });

  it('missing values', () => {
    const find = finder('kuery', holding('tag', '', [null, 'a'], null, [], [null], undefined));
    expect(find('tag:*')).toEqual([0, 1]);
    expect(find('not tag:a')).toEqual([0, 2, 3, 4, 5]);
  });

  it('dotted keys, objects and names that every object inherits', () => {
    const find = finder('kuery', [
      { a: { b: { c: 'x' } } },
      { 'a.b.c': 'x' },
      { a: [{ 'b.c': 'y' }, null], 'a.b': [[{ c: 'x' }]] },
      JSON.parse('{ "a": "x", "__proto__": "x" }'),
    ]);
    expect(find('a.b.c:x')).toEqual([0, 1, 2]);
    expect(find('a.b.c:(x and y)')).toEqual([2]);
    expect(find('a.b:*')).toEqual([0, 1, 2]);
    expect(find('__proto__:x')).toEqual([3]);
    expect(find('constructor:* or toString:*')).toEqual([]);
  });

  it('nested objects', () => {
    const find = finder(
      'kuery',
      holding(
        'items',
        [
          { name: 'a', stock: 1 },
          { name: 'b', stock: 9, parts: [{ code: 'p' }] },
        ],
        { name: 'a', stock: 9 },
        [],
      ),
    );
    expect(find('items:{ name:a and stock > 5 }')).toEqual([1]);
    expect(find('items:{ name:a } and items:{ stock > 5 }')).toEqual([0, 1]);
    expect(find('items:{ not name:a }')).toEqual([0]);
    expect(find('items:{ name:b and parts:{ code:p } }')).toEqual([0]);
    expect(find('items.parts:{ code:p }')).toEqual([0]);
    expect(find('items.n*:b')).toEqual([0]);
    expect(find('b')).toEqual([]);
  });
});

describe('options', () => {
  const find = finder('kuery', [
    { at: '2024-03-05T23:30:00Z', tag: 'Red', count: 1 },
    { at: '2024-03-06T08:00:00Z', text: 'red', count: 2 },
  ]);
  const noon = Date.UTC(2024, 2, 6, 12);

  it.each([noon, new Date(noon), '2024-03-06T12:00:00Z', () => noon])('takes %s for now', (now) => {
    expect(find('at >= now/d', { now })).toEqual([1]);
    expect(find('at >= now/d', { now, timeZone: 'Europe/Paris' })).toEqual([0, 1]);
  });

  it('takes the present for now by default, and refuses what is no date', () => {
    expect(find('at < now-1d')).toEqual([0, 1]);
    expect(() => find('', { now: NaN })).toThrow('"now" is not a date');
  });

  it('follows those of toQueryDsl', () => {
    expect(find('red', { defaultField: 'tag', caseInsensitive: true })).toEqual([0]);
    expect(find('nothing:{ a:1 }', { nestedIgnoreUnmapped: true })).toEqual([]);
  });

  it('applies filters and a time range', () => {
    expect(find('', { filters: [phraseFilter('tag', 'Red', { negate: true })] })).toEqual([1]);
    expect(find('', { filters: [rangeFilter('count', { lt: 2 }, { disabled: true })] })).toEqual([
      0, 1,
    ]);
    expect(find('count > 0', { now: noon, timeRange: { from: 'now-6h', to: 'now' } })).toEqual([1]);
  });
});

describe('errors', () => {
  function errorOf(query: string, language: Language = 'kuery', options?: MatcherOptions) {
    try {
      createMatcher({ query, language }, pattern, options);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      const { code, from, to, message } = error.diagnostics[0]!;
      return { code, marks: query.slice(from, to), message };
    }
  }

  it.each([
    ['tag:a or twice > 1', 'cannot-evaluate', 'twice > 1', /Scripted/],
    ['tag:a or span:5', 'cannot-evaluate', 'span:5', /long_range/],
    ['tag:abc or count:(1 or abc)', 'rejected-value', 'abc', /“count”.*“abc”/],
    ['at > yesterday', 'rejected-value', 'yesterday', /holds dates/],
    ['ip:10.0.0', 'rejected-value', '10.0.0', /IP addresses/],
    ['on:yes', 'rejected-value', 'yes', /true or false/],
    ['tag:null', 'rejected-value', 'null', /not field:\*/],
    ['tag:a or count:4*', 'rejected-value', 'count:4*', /only on text/],
    ['place:x', 'rejected-value', 'place:x', /geo filter/],
    ['other:{ a:1 }', 'rejected-value', 'other', /not a nested path/],
    ['tag:(', 'unclosed-bracket', '(', /never closed/],
  ])('%s is a %s at %s', (query, code, marks, message) => {
    expect(errorOf(query)).toEqual({ code, marks, message: expect.stringMatching(message) });
  });

  it.each([
    ['{"match_all":{}}', /Raw Query DSL/],
    ['twice:2', /Scripted/],
    ['tag:/(a{200}){200}/', /too complex/],
    ['tag:a~b', /not valid/],
  ])('Lucene %s cannot be evaluated', (query, message) => {
    expect(errorOf(query, 'lucene')?.message).toMatch(message);
  });

  it.each([
    [{ timeZone: 'Mars/Olympus' }, /Mars\/Olympus/],
    [{ queryStringOptions: { analyzer: 'french' } }, /“analyzer”/],
    [{ filters: [{ query: { more_like_this: {} } }] }, /“more_like_this”/],
    [{ filters: [rangeFilter('at', { gt: '5/3', format: 'd/M' })] }, /format: d\/M/],
  ])('%j is never ignored', (options, message) => {
    expect(errorOf('a', 'lucene', options)?.message).toMatch(message);
  });
});

describe('large queries', () => {
  const numbers = Array.from({ length: 50_000 }, (_, number) => number);
  const documents = [{ count: 49_999, text: '49999' }, { count: -1 }];

  it.each<[Language, string, number[]]>([
    ['kuery', `count:(${numbers.join(' or ')})`, [0]],
    ['kuery', `"${numbers.join('" or "')}"`, [0]],
    ['kuery', numbers.map((number) => `not f${number}:*`).join(' and '), [0, 1]],
    ['kuery', `${'not ('.repeat(200)}count:-1${')'.repeat(200)}`, [1]],
    ['lucene', `count:(${numbers.join(' OR ')})`, [0]],
    ['lucene', numbers.join(' '), [0]],
    ['lucene', `text:"${numbers.join(' ')}"~5`, []],
    ['lucene', `text:${'*?'.repeat(20_000)}`, []],
  ])('%s case %# neither hangs nor overflows', (language, query, expected) => {
    expect(finder(language, documents)(query)).toEqual(expected);
  });
});

it('reads documents that hold themselves', () => {
  const labels: Record<string, unknown> = { env: 'prod' };
  labels.self = labels;
  expect(finder('kuery', [{ labels }])('labels:prod')).toEqual([0]);
});
