import { expect, it } from 'vitest';
import { buildEsQuery } from '../dsl/filters/index.js';
import { createMatcher } from '../match/index.js';
import { inKql, logs } from '../testing/fixtures.js';
import { migrateLegacyKuery } from './migrate-legacy-kuery.js';

const box = 'geoBoundingBox(geo.coordinates, topLeft="50, -10", bottomRight="40, 10")';
const triangle = 'geoPolygon("geo.coordinates", "0, 0", "10, 0", "0, 10")';

it.each([
  ['', ''],
  ['a:1 b:"x y" or !c:2', 'a:1 and b:"x y" or not c:2'],
  ['quick fox', 'quick and fox'],
  ['bytes:[1 to 5] !(a:1 OR b:w*)', 'bytes >= 1 and bytes <= 5 and not (a:1 or b:w*)'],
  ['is("a b", "*") exists(c) is(*, *)', '"a b":* and c:* and *:*'],
  [
    'and(or(a:1, a:2), not(range(t, gte="10:00", lt=now)))',
    '(a:1 or a:2) and not (t >= "10:00" and t < now)',
  ],
  ['a:"C:\\temp" b:x\\:y', 'a:"C:\\\\temp" and b:"x:y"'],
])('turns %j into %j', (text, kql) => {
  expect(migrateLegacyKuery(text)).toEqual({ query: inKql(kql), filters: [] });
});

it('turns geo functions into filters', () => {
  const { query, filters } = migrateLegacyKuery(`tags:a ${box} !${triangle}`);
  expect(query).toEqual(inKql('tags:a'));
  expect(filters).toMatchObject([
    {
      meta: {
        type: 'geo_bounding_box',
        negate: false,
        params: { top_left: { lat: 50, lon: -10 } },
      },
    },
    { meta: { type: 'geo_polygon', negate: true, key: 'geo.coordinates' } },
  ]);
  expect(buildEsQuery(logs, query, filters).bool.must_not).toHaveLength(1);
});

it('keeps the meaning of a geo function under an or', () => {
  const { query, filters } = migrateLegacyKuery(`tags:a or ${box}`, logs);
  const documents = [
    { tags: 'a' },
    { geo: { coordinates: { lat: 45, lon: 0 } } },
    { geo: { coordinates: { lat: 0, lon: 0 } } },
  ];
  expect(documents.map(createMatcher(query, logs, { filters }))).toEqual([true, true, false]);
});

it.each([
  ['is(a)', 'is(a)'],
  ['range(a, above=1)', 'range(a, above=1)'],
  ['geoPolygon(a, "1, 2", "3, 4")', 'geoPolygon(a, "1, 2", "3, 4")'],
  ['geoBoundingBox(a, topLeft="95, 0", bottomRight="0, 0")', '"95, 0"'],
  ['a:1 )', ' )'],
])('names what is wrong in %s', (text, part) => {
  const from = text.indexOf(part);
  expect(() => migrateLegacyKuery(text)).toThrow(
    expect.objectContaining({
      diagnostics: [
        expect.objectContaining({ code: 'invalid-legacy-query', from, to: from + part.length }),
      ],
    }),
  );
});
