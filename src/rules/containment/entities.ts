import { fieldIndex } from '../../index-pattern/field-index.js';
import { pointsIn } from '../../match/geo.js';
import { readBuckets } from '../buckets.js';
import { MAX_ENTITIES, spelled } from '../limits.js';
import { hitsOf, lacks, partOf, timeOf } from '../reply.js';
import type { Entity, RuleNote } from '../result.js';
import type { ContainmentRule } from '../rule.js';
import { during, newestFirst, type Searcher, type Window } from '../searcher.js';
import { inSource, unreadable } from './source.js';

/** Where an entity last was. */
export type Sighting = Omit<Entity, 'inside'>;

/** Reads each entity's latest point in the window. */
export async function readEntities(
  { indexPattern, idField, geoField }: ContainmentRule['entities'],
  searcher: Searcher,
  window: Window,
): Promise<{ matches: number; sightings: Sighting[]; notes: RuleNote[] }> {
  const timeField = indexPattern.timeFieldName as string;
  const points = inSource(geoField, indexPattern);
  const field = fieldIndex(indexPattern).get(geoField);
  const hasDocValues = !field || (field.type === 'geo_point' && field.aggregatable !== false);
  const latest = {
    size: 1,
    sort: newestFirst(timeField),
    _source: [points.path],
    ...(hasDocValues && { docvalue_fields: [geoField] }),
  };
  const { matches, buckets, isCut } = await readBuckets(searcher, {
    // A later document without a point must not hide the latest one that has one.
    conditions: [during(timeField, window), { exists: { field: geoField } }],
    fields: [idField],
    property: 'entities.idField',
    aggs: { latest: { top_hits: latest } },
    limit: MAX_ENTITIES,
  });

  const isRuntime = Object.hasOwn(indexPattern.runtimeMappings ?? {}, geoField);
  const sightings: Sighting[] = [];
  const faults = new Map<string, string>();
  for (const { key, answer } of buckets) {
    const [id = ''] = key;
    const [hit] = hitsOf(partOf(answer, 'latest'));
    if (!hit) throw lacks('hits.hits');
    // Doc values are rounded, which can move a point off an edge. They serve where `_source` has none.
    const [point] = pointsIn(isRuntime ? undefined : points.read(hit)).concat(
      pointsIn(hit.fields?.[geoField]),
    );
    if (point) sightings.push({ id, point, time: timeOf(hit) });
    else faults.set(id, `its latest "${geoField}" is not a point`);
  }

  const notes = unreadable('unreadable-point', 'entities.geoField', 'entity', faults);
  if (isCut) {
    const message = `There are more than ${spelled(MAX_ENTITIES)} entities. Only the first ${spelled(MAX_ENTITIES)}, in the order of their ids, were checked. Narrow the query.`;
    notes.push({ code: 'too-many-entities', property: searcher.property, message });
  }
  return { matches, sightings, notes };
}
