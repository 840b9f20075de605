import { expect, it } from 'vitest';
import { geoBoundingBoxFilter, geoPolygonFilter } from '../dsl/filters/builders.js';
import { finder, holding } from './testing/find.js';

const box = (top: number, left: number, bottom: number, right: number, field = 'place') => ({
  filters: [
    geoBoundingBoxFilter(field, {
      topLeft: { lat: top, lon: left },
      bottomRight: { lat: bottom, lon: right },
    }),
  ],
});

it('reads every spelling of a point', () => {
  const paris = [
    { lat: 48.86, lon: 2.35 },
    [2.35, 48.86],
    [
      [100, 0],
      [2.35, 48.86],
    ],
    '48.86, 2.35',
    'POINT (2.35 48.86)',
    { type: 'Point', coordinates: [2.35, 48.86] },
    'u09tvw',
  ];
  const find = finder('kuery', holding('place', ...paris, [48.86, 2.35], 'no place'));
  expect(find('', box(49, 2, 48, 3))).toEqual([...paris.keys()]);
});

const find = finder('kuery', holding('place', [179, 0], [-179, 0], [1, 1], [9, 9]));

it('lets a box cross the date line', () => {
  expect(find('', box(5, 170, -5, -170))).toEqual([0, 1]);
});

it('finds points in a polygon', () => {
  const points = [
    { lat: 0, lon: 0 },
    { lat: 10, lon: 0 },
    { lat: 0, lon: 10 },
  ];
  expect(find('', { filters: [geoPolygonFilter('place', points)] })).toEqual([2]);
});

it('refuses an upside-down box, and a field of another type', () => {
  expect(() => find('', box(0, 0, 5, 5))).toThrow('valid corners');
  expect(() => find('', box(5, 0, 0, 5, 'tag'))).toThrow('geo_point');
});
