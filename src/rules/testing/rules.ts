import { inKql, logs } from '../../testing/fixtures.js';
import type { ContainmentRule, ThresholdRule } from '../rule.js';

export const now = Date.parse('2024-03-05T12:00:00Z');

export const threshold: ThresholdRule = {
  type: 'threshold',
  indexPattern: logs,
  query: inKql('response:500'),
  window: '5m',
  comparator: '>',
  threshold: [0],
};

export const containment: ContainmentRule = {
  type: 'containment',
  crossing: 'exited',
  window: '5m',
  entities: { indexPattern: logs, query: inKql(''), idField: 'url', geoField: 'geo.coordinates' },
  boundaries: { indexPattern: { title: 'zones', fields: [] }, query: inKql(''), geoField: 'shape' },
};

/** A whole reply, with these hits and these buckets. */
export const replyWith = (hits: object[] = [], buckets: object[] = []) => ({
  timed_out: false,
  _shards: { total: 2, successful: 2, failed: 0 },
  hits: { total: { value: hits.length, relation: 'eq' }, hits },
  aggregations: { groups: { buckets } },
});

/** A `search` that finds one boundary, "yard", and entities at longitudes: 1 is in it, and 5 is not. */
export const searchFinding = (entities: Record<string, number>) => async (index: string) => {
  const yard = { _id: 'yard', _source: { shape: 'BBOX (0, 2, 2, 0)' } };
  const buckets = Object.entries(entities).map(([key0, lon]) => ({
    key: { key0 },
    latest: replyWith([{ _source: { 'geo.coordinates': [lon, 1] }, sort: [now] }]),
  }));
  return index === 'zones' ? replyWith([yard]) : replyWith([], buckets);
};
