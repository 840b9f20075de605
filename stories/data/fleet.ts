import { Random } from './random.js';

/** One report of an imaginary vehicle's place. */
export interface Position {
  '@timestamp': string;
  vehicle: string;
  kind: string;
  speed: number;
  location: { lat: number; lon: number };
}

const MINUTE = 60_000;
const KINDS = ['van', 'truck', 'bike'];
const keyword = { type: 'keyword' };

/** The `mappings` of an index that holds the positions. */
export const positionsMapping = {
  properties: {
    '@timestamp': { type: 'date' },
    vehicle: keyword,
    kind: keyword,
    speed: { type: 'integer' },
    location: { type: 'geo_point' },
  },
};

/** The `mappings` of an index that holds the zones. Rules read `shape` from `_source`, mapped or not. */
export const zonesMapping = { dynamic: false, properties: { name: keyword, access: keyword } };

/** The areas of an imaginary town, as WKT and as GeoJSON. One has a hole, and one has two parts. */
export const zones = [
  {
    name: 'Old town',
    access: 'restricted',
    shape:
      'POLYGON ((9.975 53.535, 10.02 53.532, 10.035 53.55, 10.015 53.568, 9.98 53.565, 9.968 53.55, 9.975 53.535), (9.993 53.545, 9.993 53.555, 10.01 53.555, 10.01 53.545, 9.993 53.545))',
  },
  {
    name: 'Docks',
    access: 'restricted',
    shape:
      'MULTIPOLYGON (((9.91 53.522, 9.955 53.518, 9.958 53.535, 9.915 53.54, 9.91 53.522)), ((9.915 53.546, 9.95 53.543, 9.945 53.556, 9.915 53.546)))',
  },
  {
    name: 'Depot',
    access: 'open',
    shape: {
      type: 'Polygon',
      coordinates: [
        [
          [10.05, 53.55],
          [10.09, 53.553],
          [10.087, 53.576],
          [10.047, 53.573],
          [10.05, 53.55],
        ],
      ],
    },
  },
];

/** Nine vehicles on their rounds. They report every two minutes, from three hours before `now` to six after. */
export function generatePositions(now = Date.now()): Position[] {
  const random = new Random(3);
  return Array.from({ length: 9 }, (_, number) => {
    const kind = KINDS[number % KINDS.length] as string;
    const lon = 9.93 + number * 0.018;
    const lat = 53.538 + random.fraction() * 0.02;
    const start = random.fraction() * 2 * Math.PI;
    const lap = random.integer(70, 110);
    return Array.from({ length: 270 }, (_, step): Position => {
      const minutes = step * 2 - 180;
      const angle = start + (2 * Math.PI * minutes) / lap;
      return {
        '@timestamp': new Date(now + minutes * MINUTE).toISOString(),
        vehicle: `${kind}-${Math.floor(number / KINDS.length) + 1}`,
        kind,
        speed: random.integer(5, kind === 'bike' ? 25 : 60),
        location: {
          lat: Number((lat + 0.016 * Math.sin(angle)).toFixed(5)),
          lon: Number((lon + 0.028 * Math.cos(angle)).toFixed(5)),
        },
      };
    });
  }).flat();
}
