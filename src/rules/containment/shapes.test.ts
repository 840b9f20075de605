import { expect, it } from 'vitest';
import { areaOf, polygonsOf } from './shapes.js';

const ring = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
  [0, 0],
];
const polygon = { type: 'Polygon', coordinates: [ring] };

it.each([
  polygon,
  JSON.stringify(polygon),
  { type: 'polygon', coordinates: [ring.slice(0, -1)] },
  { type: 'Polygon', coordinates: [ring.map((corner) => [...corner, 9].map(String))] },
  {
    type: 'envelope',
    coordinates: [
      [0, 2],
      [2, 0],
    ],
  },
  { type: 'Feature', geometry: polygon },
  { type: 'GeometryCollection', geometries: [{ type: 'Point', coordinates: [5, 5] }, polygon] },
  'POLYGON((0 0,2 0,2 2,0 2,0 0))',
  '\n polygon (\n\t( 0  0 , 2e0 0, +2 2.0, 0 2, 0 0 )\r\n)\n',
  'POLYGON ((0 0 9, 2 0 9, 2 2 9, 0 2 9, 0 0 9))',
  'POLYGON Z ((0 0 9, 2 0 9, 2 2 9, 0 2 9, 0 0 9))',
  'SRID=4326;MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)))',
  'GEOMETRYCOLLECTION (POINT (5 5), BBOX (0, 2, 2, 0))',
])('reads %j', (shape) => {
  expect(polygonsOf(shape)).toEqual([[ring]]);
});

it.each([
  ['yard', 'neither GeoJSON nor WKT'],
  [5, 'neither GeoJSON nor WKT'],
  ['POLYGON ((0 0, 2 0', 'neither GeoJSON nor WKT'],
  ['POLYGON ((0 0, 2 x, 2 2, 0 0))', 'not a longitude and a latitude'],
  ['POLYGON ((0 0, 2 95, 2 2, 0 0))', 'not a longitude and a latitude'],
  ['POLYGON ((0 0, 2 2, 0 0))', 'three corners'],
  [{ type: 'Polygon' }, 'malformed'],
  [{ type: 'circle', coordinates: [0, 0], radius: '1km' }, '"circle" is not a polygon'],
])('says why it cannot read %j', (shape, words) => {
  expect(() => polygonsOf(shape)).toThrow(words);
});

it('counts an edge as inside, also that of a hole', () => {
  const has = areaOf(polygonsOf('POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 6 3, 6 6, 3 6, 3 3))'));
  const inside = [-1, 0, 1, 3, 4, 6, 9, 10].filter((lon) => has({ lon, lat: 4 }));
  expect(inside).toEqual([0, 1, 3, 6, 9]);
});
