import type { RuleState } from './state.js';

/** Something that a rule found. */
export interface Alert {
  /** The group's values, which are none without `groupBy`. For containment: the entity and the boundary's name. */
  key: string[];
  /** The count or aggregate. A recovered alert has none if there is nothing left to aggregate. */
  value?: number;
  /** The newest documents of a threshold alert, up to the rule's `size`. */
  documents?: { _index: string; _id: string; _source: Record<string, unknown> }[];
  /** Which way the entity of a containment alert went. */
  crossing?: 'entered' | 'exited';
}

/** A group that was held against the threshold. */
export interface Group {
  key: string[];
  /** No documents have no average, minimum or maximum. */
  value?: number;
  fires: boolean;
}

/** An entity, at its latest point in the window. */
export interface Entity {
  id: string;
  point: { lat: number; lon: number };
  /** The time of the point, in milliseconds since 1970. */
  time: number;
  /** The names of the boundaries that it is in. */
  inside: string[];
}

/** An area with a name. */
export interface Boundary {
  name: string;
  /** The coordinates of a GeoJSON `MultiPolygon`. Across the date line, longitudes go on past 180. */
  polygons: number[][][][];
}

/** Something that may keep a run from finding all that was meant. */
export interface RuleNote {
  code:
    | 'query-warning'
    | 'outside-top-groups'
    | 'too-many-groups'
    | 'too-many-matches'
    | 'too-many-entities'
    | 'too-many-boundaries'
    | 'state-full'
    | 'no-boundaries'
    | 'unreadable-boundary'
    | 'unreadable-point';
  /** The property of the rule that it is about, such as `entities.query`. */
  property: string;
  message: string;
}

/** What one run of a rule found. */
export interface RuleResult {
  /** How many documents in the window match. For containment: those of the entities, with a point. */
  matches: number;
  /** The threshold alerts that hold now, or the crossings since the last run. */
  alerts: Alert[];
  /** The alerts of earlier runs that have stopped holding since the last one. */
  recovered: Alert[];
  /** Store this, and pass it to the next run. */
  state: RuleState;
  /** The limits that were passed, and whatever else the rule's owner should hear of. */
  notes: RuleNote[];
  /** The top groups of a threshold rule, in order. Without `groupBy` there is one. */
  groups?: Group[];
  /** The entities of a containment rule that have a point in the window. */
  entities?: Entity[];
  /** The boundaries of a containment rule. */
  boundaries?: Boundary[];
}
