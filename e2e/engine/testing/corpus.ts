import { indexPatternFromMapping } from 'kql-query-bar/core';
import { Random } from '../../../stories/data/random.js';

const keyword = { type: 'keyword' };

/** A field of every kind that the matcher searches. */
export const mappings = {
  dynamic: 'strict',
  properties: {
    title: { type: 'text', fields: { keyword } },
    body: { type: 'text' },
    tag: keyword,
    label: { type: 'alias', path: 'tag' },
    'odd name': keyword,
    size: { type: 'long' },
    level: { type: 'integer' },
    ratio: { type: 'float' },
    price: { type: 'double' },
    active: { type: 'boolean' },
    address: { type: 'ip' },
    seen: { type: 'date' },
    place: { type: 'geo_point' },
    user: { properties: { name: keyword, home: { properties: { city: keyword } } } },
    items: {
      type: 'nested',
      properties: {
        name: keyword,
        note: { type: 'text' },
        stock: { type: 'long' },
        parts: { type: 'nested', properties: { code: keyword, weight: { type: 'double' } } },
      },
    },
  },
};

/** The fields of `mappings`. */
export const indexPattern = indexPatternFromMapping(mappings, { title: 'corpus' });

/** Values that documents hold and queries look for, by kind of field. */
// prettier-ignore
export const values = {
  word: [
    'quick', 'brown', 'fox', 'dog', 'lazy', 'the', 'the', 'error', 'errors', 'Quick', 'FOX',
    "don't", 'e-mail', 'a.b', 'v1.2', '3.14', '1,000', '404', 'foo_bar', 'x:y',
    'user@example.com', 'café', 'CAFÉ', 'İstanbul', 'ΟΔΟΣ', 'straße', '東京', 'カタカナ', '😀', '--',
    '/var/log', 'true',
  ],
  keyword: [
    'red', 'red', 'green', 'blue', 'Red', 'RED', 'read', 'red green', 'dark red', '404', '10',
    '9', '', 'a*b', 'a?b', 'C:\\logs\\', 'say "hi"', '/img/a.png', '(x)', 'a:b', 'a-b', '>5',
    'and', 'true', 'null', 'é', 'É', '😀', '\uff5e', 'line\nbreak',
  ],
  long: [0, 1, -1, 7, 7, 42, 404, 1000, '77', 3.9, '9007199254740992', '9007199254740993'],
  integer: [0, 1, 2, 3, 10, -5, '4', 2.5, 404, 2147483647],
  decimal: [0, 0.1, 0.3, 1.5, -2.25, 3.14, 7, 1e10, '0.7', 16777217],
  boolean: [true, false, true, false, 'true', 'false'],
  ip: [
    '10.0.0.1', '10.0.0.255', '10.0.1.7', '192.0.2.1', '192.0.2.200', '0.0.0.0',
    '255.255.255.255', '2001:db8::1', '2001:DB8:0:0:0:0:0:1', '2001:db8:1::ff', '::1',
    '::ffff:10.0.0.1',
  ],
  // Around a leap day, a new year, and the days on which Paris and New York change their clocks.
  date: [
    '2023-12-31T23:59:59.999Z', '2024-01-01', '2024-01-01T00:00:00.001Z',
    '2024-02-29T12:00:00Z', '2024-03-01T04:30:00', '2024-03-10T06:59:59Z',
    '2024-03-10T07:30:00Z', '2024-03-30T23:00:00Z', '2024-03-31T01:30:00+02:00',
    '2024-03-31T01:30:00Z', '2024-03-31T22:30:00.5Z', '2024-04-01T10:15',
    '2024-10-27T00:30:00Z', '2024-10-27T01:30:00Z', '2024-10-27T22:59:59Z', 1711843200000,
  ],
} as const;

function makeDocument(random: Random) {
  /** A value, a list with nulls and inner lists, or one of the ways to have no value. */
  const some = (make: () => unknown) =>
    random.weighted<() => unknown>([
      [make, 12],
      [() => random.several(2, 3, make), 3],
      [() => [null, make(), [make()]], 1],
      [() => random.pick([undefined, undefined, null, [], [null]]), 4],
    ])();
  const of = (kind: keyof typeof values) => some(() => random.pick<unknown>(values[kind]));
  const text = (most: number) =>
    some(() =>
      random
        .several(0, most, () =>
          random.pick(random.chance(0.6) ? values.word.slice(0, 7) : values.word),
        )
        .join(random.pick([' ', ' ', ', ', '. '])),
    );
  const objects = (make: () => object) => {
    const list = random.several(0, 3, make);
    return list.length === 1 && random.chance(0.5) ? list[0] : list;
  };
  const [name, city] = [of('keyword'), of('keyword')];
  return {
    title: text(3),
    body: text(9),
    tag: of('keyword'),
    'odd name': of('keyword'),
    size: of('long'),
    level: of('integer'),
    ratio: of('decimal'),
    price: of('decimal'),
    active: of('boolean'),
    address: of('ip'),
    seen: of('date'),
    ...(random.chance(0.5) && {
      place: { lat: random.integer(-80, 80), lon: random.integer(-170, 170) },
    }),
    ...random.pick([
      { user: { name, home: { city } } },
      { user: [{ name }, { 'home.city': city }] },
      { 'user.name': name, 'user.home': { city } },
      { 'user.home.city': city },
    ]),
    items: objects(() => ({
      name: of('keyword'),
      note: text(4),
      stock: of('long'),
      parts: objects(() => ({ code: of('keyword'), weight: of('decimal') })),
    })),
  };
}

const random = new Random(2024);

/** Generated documents with awkward values. The id of each is its position. */
export const documents = Array.from({ length: 200 }, () => makeDocument(random));
