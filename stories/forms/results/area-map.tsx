import type { Boundary, Entity } from 'kql-query-bar/rules';
import type { ReactNode } from 'react';

const [WIDTH, HEIGHT, MARGIN] = [800, 400, 44];
/** More names than this would hide the map. Each shape keeps its own as a tooltip. */
const MOST_LABELS = 30;

type Position = readonly number[];
type Projection = (position: Position) => [x: number, y: number];

const positionOf = ({ point }: Entity): Position => [point.lon, point.lat];

function spanOf(values: number[]): { middle: number; size: number } {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  return { middle: (least + most) / 2, size: most - least || 1e-3 };
}

/** Fits positions into the picture, with north up and true proportions in the middle. */
function fit(positions: Position[]): Projection {
  const crossesDateLine = positions.some(([lon = 0]) => lon > 180);
  const eastOf = ([lon = 0]: Position): number => (crossesDateLine && lon < 0 ? lon + 360 : lon);
  const lons = spanOf(positions.map(eastOf));
  const lats = spanOf(positions.map(([, lat = 0]) => lat));
  const squeeze = Math.cos((lats.middle * Math.PI) / 180);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (lons.size * squeeze),
    (HEIGHT - MARGIN) / lats.size,
  );
  return (position) => [
    WIDTH / 2 + (eastOf(position) - lons.middle) * squeeze * scale,
    HEIGHT / 2 - ((position[1] ?? 0) - lats.middle) * scale,
  ];
}

interface Props {
  boundaries: Boundary[];
  entities: Entity[];
  /** Where the entities were at the run before. */
  earlier: Entity[];
  alerting: ReadonlySet<string | undefined>;
}

/** Draws boundaries, and each entity with its move since the run before. */
export function AreaMap({ boundaries, entities, earlier, alerting }: Props): ReactNode {
  const corners = boundaries.flatMap(({ polygons }) => polygons.flat(2));
  if (!corners.length && !entities.length) return null;
  const place = fit([...corners, ...[...entities, ...earlier].map(positionOf)]);
  const starts = new Map(earlier.map((entity) => [entity.id, place(positionOf(entity))]));

  return (
    <figure className="area-map">
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`Map. Boundaries: ${boundaries.length}. Entities: ${entities.length}.`}
      >
        {boundaries.map(({ name, polygons }) => {
          const outline = polygons[0]?.[0]?.map(place) ?? [];
          const x = spanOf(outline.map(([across]) => across)).middle;
          const bottom = outline.reduce((lowest, [, y]) => Math.max(lowest, y), 0);
          return (
            <g key={name} className="area-map-boundary">
              <title>{name}</title>
              {polygons.map((rings, at) => (
                <path key={at} d={rings.map((ring) => `M${ring.map(place).join('L')}Z`).join('')} />
              ))}
              {boundaries.length <= MOST_LABELS && (
                <text x={x} y={bottom + 16}>
                  {name}
                </text>
              )}
            </g>
          );
        })}
        {entities.map((entity) => {
          const [x, y] = place(positionOf(entity));
          const start = starts.get(entity.id);
          const fires = alerting.has(entity.id);
          return (
            <g key={entity.id} className="area-map-entity" data-fires={fires || undefined}>
              <title>{entity.id}</title>
              {start && <path d={`M${start}L${x},${y}`} />}
              <circle cx={x} cy={y} r={fires ? 7 : 4} />
              {entities.length <= MOST_LABELS && (
                <text x={x} y={y - 11}>
                  {entity.id}
                </text>
              )}
            </g>
          );
        })}
      </svg>
      <figcaption className="demo-hint">
        Each dot is an entity’s latest point, and its line starts where it was a window earlier. The
        large red ones have an alert.
      </figcaption>
    </figure>
  );
}
