import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { wktToGeoJSON } from 'betterknown';
import type { Area } from '../../match/geo.js';
import { isObject, parseJson } from '../../query/json.js';

type Position = [lon: number, lat: number];
type Ring = Position[];
/** An outer ring, and then its holes. */
type Polygon = Ring[];

const NUMBER = String.raw`[-+.\d][-+.\de]*`;
const WKT_POSITION = new RegExp(`(?<=[(,] ?)(${NUMBER} ${NUMBER})(?: ${NUMBER})+`, 'gi');
const WKT_BOX = /(?:BBOX|ENVELOPE) ?\(([^()]*)\)/gi;

function listIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Error('its coordinates are malformed');
}

function positionOf(value: unknown): Position {
  const [lon = NaN, lat = NaN] = listIn(value).map((part) => parseFloat(String(part)));
  if (Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
  throw new Error(`[${String(value)}] is not a longitude and a latitude`);
}

function ringOf(value: unknown): Ring {
  const ring = listIn(value).map(positionOf);
  const [first] = ring;
  // A mapping with `coerce` takes rings that are not closed.
  if (first && String(first) !== String(ring.at(-1))) ring.push(first);
  if (ring.length < 4) throw new Error('a ring has fewer than three corners');
  return ring;
}

function extentOf(ring: Ring): [west: number, south: number, east: number, north: number] {
  return ring.reduce<[number, number, number, number]>(
    ([west, south, east, north], [lon, lat]) => [
      Math.min(west, lon),
      Math.min(south, lat),
      Math.max(east, lon),
      Math.max(north, lat),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

function isClockwise(ring: Ring): boolean {
  const area = ring.reduce((sum, [lon, lat], at) => {
    const [nextLon, nextLat] = ring[at + 1] ?? [lon, lat];
    return sum + lon * nextLat - nextLon * lat;
  }, 0);
  return area < 0;
}

/** As in the engines, a ring over 180° wide that runs against its orientation crosses the date line. */
function polygonOf(coordinates: unknown, orientation: unknown): Polygon[] {
  const rings = listIn(coordinates).map(ringOf);
  const [outer] = rings;
  if (!outer) return [];
  const [west, , east] = extentOf(outer);
  const isWide = east - west > 180 && east - west !== 360;
  const isLeft = /^(left|cw|clockwise)$/i.test(String(orientation));
  if (!isWide || isClockwise(outer) === isLeft) return [rings];
  return [rings.map((ring) => ring.map(([lon, lat]) => [lon < 0 ? lon + 360 : lon, lat]))];
}

/** The corners of a box, anticlockwise. One whose west is east of its east crosses the date line. */
function boxOf([west, north]: Position, [given, south]: Position): Ring {
  const east = given < west ? given + 360 : given;
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

/** The engines also take line breaks, heights without a `Z`, and `BBOX`, which the parser does not. */
function fromWkt(text: string): unknown {
  const plain = text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ (ZM?|M)(?= ?\()/gi, '')
    .replace(WKT_POSITION, '$1')
    .replace(WKT_BOX, (_, sides: string) => {
      const [west, east, north, south] = sides.split(',');
      const ring = boxOf(positionOf([west, north]), positionOf([east, south]));
      return `POLYGON ((${ring.map((corner) => corner.join(' ')).join(',')}))`;
    });
  try {
    return wktToGeoJSON(plain) ?? [];
  } catch (cause) {
    throw new Error('it is neither GeoJSON nor WKT', { cause });
  }
}

/**
 * The polygons of GeoJSON or WKT, or of a list of either. Points and lines have none.
 *
 * @throws {Error} with the end of a sentence that says why the shape cannot be read.
 */
export function polygonsOf(shape: unknown): Polygon[] {
  if (Array.isArray(shape)) return shape.flatMap(polygonsOf);
  if (typeof shape === 'string') return polygonsOf(parseJson(shape) ?? fromWkt(shape));
  if (!isObject(shape) || typeof shape.type !== 'string') {
    throw new Error('it is neither GeoJSON nor WKT');
  }
  const { type, coordinates, orientation } = shape;
  switch (type.toLowerCase()) {
    case 'polygon':
      return polygonOf(coordinates, orientation);
    case 'multipolygon':
      return listIn(coordinates).flatMap((one) => polygonOf(one, orientation));
    case 'envelope': {
      const [topLeft, bottomRight] = listIn(coordinates);
      return [[boxOf(positionOf(topLeft), positionOf(bottomRight))]];
    }
    case 'geometrycollection':
      return polygonsOf(shape.geometries);
    case 'feature':
      return polygonsOf(shape.geometry);
    default:
      if (/^(multi)?(point|linestring)$/i.test(type)) return [];
      throw new Error(`a "${type}" is not a polygon`);
  }
}

/** Tests whether a place is in any of some polygons. An edge counts as inside. */
export function areaOf(polygons: readonly number[][][][]): Area {
  const tests = polygons.map((coordinates): Area => {
    const [west, south, east, north] = extentOf(coordinates[0] as Ring);
    const has = (lon: number, lat: number): boolean =>
      lon >= west &&
      lon <= east &&
      booleanPointInPolygon([lon, lat], { type: 'Polygon', coordinates });
    return ({ lat, lon }) =>
      lat >= south && lat <= north && (has(lon, lat) || has(lon + 360, lat) || has(lon - 360, lat));
  });
  return (point) => tests.some((test) => test(point));
}
