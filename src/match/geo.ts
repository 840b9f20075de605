import type { GeoPoint } from '../dsl/filters/builders.js';
import { isObject, type JsonObject } from '../query/json.js';
import { listOf, type Stored } from './read.js';

/** Tests a place. */
export type Area = (point: GeoPoint) => boolean;

const GEOHASH_DIGITS = '0123456789bcdefghjkmnpqrstuvwxyz';

/** The south-west corner of a geohash's cell, which is where the engines put it. */
function fromGeohash(hash: string): GeoPoint {
  const point = { lon: -180, lat: -90 };
  const sizes = { lon: 360, lat: 180 };
  for (let bit = 0; bit < hash.length * 5; bit++) {
    const axis = bit % 2 ? 'lat' : 'lon';
    sizes[axis] /= 2;
    const digit = GEOHASH_DIGITS.indexOf(hash.charAt(Math.floor(bit / 5)));
    if (digit & (16 >> (bit % 5))) point[axis] += sizes[axis];
  }
  return point;
}

function pointAt(lat: unknown, lon: unknown): GeoPoint | undefined {
  const point = { lat: parseFloat(String(lat)), lon: parseFloat(String(lon)) };
  return Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180 ? point : undefined;
}

/** Reads `{ lat, lon }`, `[lon, lat]`, `"lat,lon"`, `"POINT (lon lat)"`, GeoJSON or a geohash. */
function pointOf(value: unknown): GeoPoint | undefined {
  if (Array.isArray(value)) return pointAt(value[1], value[0]);
  if (isObject(value)) return pointOf(value.coordinates) ?? pointAt(value.lat, value.lon);
  if (typeof value !== 'string') return undefined;
  if (/^[\db-hjkmnp-z]{1,12}$/.test(value)) return fromGeohash(value);
  const pair = /^POINT\s*\((.*)\)$/i.exec(value)?.[1];
  return pointOf(pair ? pair.trim().split(/\s+/) : value.split(',', 2).reverse());
}

/** The points that a field holds. */
export function pointsIn(stored: Stored): GeoPoint[] {
  const values = listOf(stored);
  const points: GeoPoint[] = [];
  for (let index = 0; index < values.length; index++) {
    // Reading has flattened `[lon, lat]` into the list of values.
    const value = values[index];
    const point = pointOf(typeof value === 'number' ? [value, values[++index]] : value);
    if (point) points.push(point);
  }
  return points;
}

/** Whether any point of a field lies in an area. */
export function hasPointIn(area: Area, stored: Stored): boolean {
  return pointsIn(stored).some(area);
}

/** The area of a `geo_bounding_box`, by two corners or four sides. It may cross the date line. */
export function boundingBox(box: JsonObject): Area | undefined {
  const [topLeft, topRight] = [pointOf(box.top_left), pointOf(box.top_right)];
  const [bottomLeft, bottomRight] = [pointOf(box.bottom_left), pointOf(box.bottom_right)];
  const from = pointAt(
    (topLeft ?? topRight)?.lat ?? box.top,
    (topLeft ?? bottomLeft)?.lon ?? box.left,
  );
  const to = pointAt(
    (bottomRight ?? bottomLeft)?.lat ?? box.bottom,
    (bottomRight ?? topRight)?.lon ?? box.right,
  );
  if (!from || !to || from.lat < to.lat) return undefined;
  return ({ lat, lon }) =>
    lat <= from.lat &&
    lat >= to.lat &&
    (from.lon <= to.lon ? lon >= from.lon && lon <= to.lon : lon >= from.lon || lon <= to.lon);
}

/** The area of a `geo_polygon`: the places with an odd number of its edges to their east. */
export function polygon({ points }: JsonObject): Area | undefined {
  const corners = listOf(points).map(pointOf);
  if (corners.length < 3 || !corners.every((corner) => corner !== undefined)) return undefined;
  const edges = corners.map(
    (from, index) => [from, corners[index + 1] ?? corners[0] ?? from] as const,
  );
  return ({ lat, lon }) => {
    const crossed = edges.filter(
      ([a, b]) =>
        a.lat > lat !== b.lat > lat &&
        lon < a.lon + ((lat - a.lat) * (b.lon - a.lon)) / (b.lat - a.lat),
    );
    return crossed.length % 2 === 1;
  };
}
