import { runRule, type Alert, type ContainmentRule } from 'kql-query-bar/rules';
import { expect, it, onTestFinished } from 'vitest';
import { inKql, inLucene } from '../../src/testing/fixtures.js';
import { Random } from '../../stories/data/random.js';
import { request } from './launcher/client.js';
import { createIndex, engineVersion } from './testing/engine.js';
import { minute, MINUTE, patternOf, scheduled, search } from './testing/rules.js';

const keyword = { type: 'keyword' };
const pointMappings = {
  properties: { at: { type: 'date' }, id: keyword, kind: keyword, place: { type: 'geo_point' } },
};
// Shapes are read from `_source`, so the engine need not have the type `geo_shape`.
const areaMappings = { dynamic: false, properties: { name: keyword, kind: keyword } };

async function setUp(points: object[], areas: object[], mappings: object = pointMappings) {
  const [tracks, zones] = await Promise.all([
    createIndex({ mappings, documents: points, settings: { number_of_shards: 2 } }),
    createIndex({ mappings: areaMappings, documents: areas }),
  ]);
  onTestFinished(async () => void (await Promise.all([tracks.remove(), zones.remove()])));
  const rule: ContainmentRule = {
    type: 'containment',
    crossing: 'crossed',
    window: '5m',
    entities: {
      indexPattern: await patternOf(tracks.name),
      query: inKql('not kind:other'),
      idField: 'id',
      geoField: 'place',
    },
    boundaries: {
      indexPattern: await patternOf(zones.name),
      query: inLucene('NOT kind:other'),
      geoField: 'shape',
      nameField: 'name',
    },
  };
  return { rule, tracks, zones };
}

type Box = [west: number, south: number, east: number, north: number];
const ring = ([w, s, e, n]: Box) => [
  [w, s],
  [e, s],
  [e, n],
  [w, n],
  [w, s],
];
const wkt = (box: Box) =>
  `(${ring(box)
    .map((corner) => corner.join(' '))
    .join(', ')})`;
const square = (name: string, box: Box) => ({ _id: name, name, shape: `POLYGON (${wkt(box)})` });
const lines = (alerts: Alert[]) =>
  alerts.map(({ key, crossing }) => [...key, crossing ?? []].flat().join(' ')).sort();
const codesOf = ({ notes }: { notes: { code: string }[] }) => notes.map(({ code }) => code);

const within = (x: number, y: number, [w, s, e, n]: Box) => x > w && x < e && y > s && y < n;
const areas: { name: string; shape: unknown; has(x: number, y: number): boolean }[] = [
  {
    name: 'ring',
    shape: { type: 'Polygon', coordinates: [ring([0, 0, 6, 6]), ring([2, 2, 4, 4])] },
    has: (x, y) => within(x, y, [0, 0, 6, 6]) && !within(x, y, [2, 2, 4, 4]),
  },
  {
    name: 'islands',
    shape: `MULTIPOLYGON ((${wkt([5, 5, 10, 10])}, ${wkt([6, 6, 8, 8])}), (${wkt([0, 7, 3, 10])}))`,
    has: (x, y) =>
      (within(x, y, [5, 5, 10, 10]) && !within(x, y, [6, 6, 8, 8])) || within(x, y, [0, 7, 3, 10]),
  },
  {
    name: 'wedge',
    shape: {
      type: 'multipolygon',
      coordinates: [
        [
          [
            [4, 0],
            [10, 0],
            [10, 6],
            [4, 0],
          ],
        ],
      ],
    },
    has: (x, y) => y < x - 4,
  },
];

const random = new Random(16);
const points = Array.from({ length: 240 }, (_, at) => {
  const [x, y] = [random.integer(0, 9) + 0.25, random.integer(0, 9) + 0.5];
  const spellings = [{ lon: x, lat: y }, [x, y], `${y},${x}`, `POINT (${x} ${y})`];
  return {
    at: minute(random.integer(0, 39)) + at,
    id: `van ${random.integer(1, 25)}`,
    kind: random.chance(0.1) ? 'other' : 'van',
    place: random.chance(0.9) ? random.pick(spellings) : undefined,
    x,
    y,
  };
});

it.each(['entered', 'exited', 'crossed'] as const)(
  'reports who %s, run after run',
  async (crossing) => {
    const ignored = { ...square('everywhere', [0, 0, 10, 10]), kind: 'other' };
    const { rule } = await setUp(points, [...areas, ignored]);
    const run = scheduled({ ...rule, crossing });
    const inside = new Set<string>();
    const open = new Set<string>();
    const totals = { alerts: 0, recovered: 0 };

    for (const now of [4, 6, 7, 15, 20, 30, 39, 60].map(minute)) {
      const matches = points
        .filter(
          ({ at, kind, place }) => at >= now - 5 * MINUTE && at <= now && kind === 'van' && place,
        )
        .sort((a, b) => a.at - b.at);
      const latest = new Map(matches.map((point) => [point.id, point]));
      const [alerts, recovered]: [string[], string[]] = [[], []];
      for (const { id, x, y } of latest.values()) {
        for (const { name, has } of areas) {
          const key = `${id} ${name}`;
          if (has(x, y) === inside.has(key)) continue;
          const way = inside.delete(key) ? 'exited' : (inside.add(key), 'entered');
          if (open.delete(key)) recovered.push(key);
          if (way === crossing) open.add(key);
          if (way === crossing || crossing === 'crossed') alerts.push(`${key} ${way}`);
        }
      }

      const result = await run(now);
      expect([result.matches, result.notes]).toEqual([matches.length, []]);
      expect(lines(result.alerts)).toEqual(alerts.sort());
      expect(lines(result.recovered)).toEqual(recovered.sort());
      expect(new Map(result.entities!.map(({ id, point }) => [id, point]))).toEqual(
        new Map([...latest].map(([id, { x, y }]) => [id, { lon: x, lat: y }])),
      );
      totals.alerts += alerts.length;
      totals.recovered += recovered.length;
    }
    expect(totals.alerts).toBeGreaterThan(20);
    expect(totals.recovered > 5).toBe(crossing !== 'crossed');
  },
);

it('agrees with the engine on shapes at the date line', async ({ skip }) => {
  const { isOpenSearch, major } = await engineVersion();
  if (isOpenSearch || major < 8) skip('This node has no geo_shape query.');
  const across = ring([170, -10, -170, 10]);
  const shapes = [
    { type: 'polygon', coordinates: [across] },
    { type: 'polygon', coordinates: [across.toReversed()] },
    { type: 'polygon', coordinates: [across.toReversed()], orientation: 'cw' },
    { type: 'polygon', coordinates: [across, ring([174, -4, -174, 4]).toReversed()] },
    { type: 'polygon', coordinates: [ring([170, -10, 190, 10])] },
    { type: 'polygon', coordinates: [ring([-180, -10, 180, 10]).toReversed()] },
    {
      type: 'envelope',
      coordinates: [
        [170, 10],
        [-170, -10],
      ],
    },
    'BBOX (170, -170, 10, -10)',
    `POLYGON (${wkt([170, -10, -170, 10])})`,
  ];
  const places = [-177, -172, -100, 0, 100, 172, 177].flatMap((lon) => [
    [lon, 1],
    [lon, 7],
    [lon, 20],
  ]);
  const { rule, tracks } = await setUp(
    places.map((place, id) => ({ at: minute(0), id, place })),
    shapes.map((shape, name) => ({ name, shape })),
  );
  const { entities } = await runRule(rule, { search, now: minute(1) });
  for (const [name, shape] of shapes.entries()) {
    const found = entities!.filter(({ inside }) => inside.includes(String(name)));
    expect
      .soft(
        found.map(({ id }) => Number(id)).sort((a, b) => a - b),
        JSON.stringify(shape),
      )
      .toEqual((await tracks.ids({ geo_shape: { place: { shape } } })).map(Number));
  }
});

it('takes no change of the boundaries for a move', async () => {
  const at = (count: number) => ({ at: minute(count), id: 'van', place: [1, 1] });
  const box: Box = [0, 0, 2, 2];
  const { rule, zones } = await setUp([at(0), at(3), at(4)], [square('a', box), square('b', box)]);
  const put = (name: string, shape: unknown) =>
    request('PUT', `${zones.url}/_doc/${name}?refresh=true`, { name, shape });
  const run = scheduled(rule);
  expect(lines((await run(minute(1))).alerts)).toEqual(['van a entered', 'van b entered']);

  await put('c', square('c', box).shape);
  expect((await run(minute(2))).alerts).toEqual([]);

  await put('a', 'POLYGON ((0 0, 2');
  await request('DELETE', `${zones.url}/_doc/b?refresh=true`);
  const third = await run(minute(3));
  expect([lines(third.alerts), codesOf(third)]).toEqual([
    ['van c entered'],
    ['unreadable-boundary'],
  ]);

  await put('a', square('a', box).shape);
  expect((await run(minute(4))).alerts).toEqual([]);
});

it('reads a point through an alias or from doc values, and names a boundary by its id', async () => {
  const properties = { ...pointMappings.properties, spot: { type: 'alias', path: 'place' } };
  const { rule } = await setUp(
    [{ at: minute(0), id: 7, place: [1, 1] }],
    [square('yard', [0, 0, 2, 2])],
    { properties: { ...properties, id: { type: 'long' } } },
  );
  const entities = { ...rule.entities, geoField: 'spot' };
  const boundaries = { ...rule.boundaries, nameField: undefined };
  const { alerts } = await runRule({ ...rule, entities, boundaries }, { search, now: minute(1) });
  expect(alerts).toEqual([{ key: ['7', 'yard'], crossing: 'entered' }]);

  const mistyped = { ...rule, boundaries: { ...boundaries, geoField: 'shap' } };
  await expect(runRule(mistyped, { search })).rejects.toMatchObject({
    property: 'boundaries.geoField',
  });
});

it('holds both searches to the required filters', async () => {
  const { rule } = await setUp(
    ['ours', 'theirs'].map((kind) => ({ at: minute(0), id: kind, kind, place: [1, 1] })),
    ['ours', 'theirs'].map((kind) => ({ ...square(kind, [0, 0, 2, 2]), kind })),
  );
  const only = (kind: string) => [{ query: { term: { kind } } }];
  const found = async (requiredFilters: Parameters<typeof runRule>[1]['requiredFilters']) => {
    const result = await runRule(rule, { search, now: minute(1), requiredFilters });
    return [...lines(result.alerts), ...codesOf(result)];
  };
  expect(await found(only('ours'))).toEqual(['ours ours entered']);
  expect(await found(only('nobody'))).toEqual(['no-boundaries']);
  expect(
    await found((pattern) => (pattern === rule.entities.indexPattern ? only('ours') : [])),
  ).toEqual(['ours ours entered', 'ours theirs entered']);
});

it('reports too many entities and too many boundaries', async () => {
  const ids = Array.from({ length: 10_001 }, (_, at) => String(10_000 + at));
  const { rule } = await setUp(
    ids.map((id) => ({ at: minute(0), id, place: [1, 1] })),
    ids.map((id, at) => ({ ...square(id, [0, 0, 2, 2]), kind: at ? 'many' : 'one' })),
  );
  const few = { ...rule, boundaries: { ...rule.boundaries, query: inKql('kind:one') } };
  const first = await runRule(few, { search, now: minute(1) });
  expect([first.alerts.length, codesOf(first)]).toEqual([10_000, ['too-many-entities']]);
  const second = await runRule(rule, { search, now: minute(10) });
  expect([second.boundaries!.length, codesOf(second)]).toEqual([10_000, ['too-many-boundaries']]);
});
