import type { Policy } from '../../dsl/options.js';
import { fieldIndex } from '../../index-pattern/field-index.js';
import { listOf } from '../../match/read.js';
import { unknownField } from '../fields.js';
import { MAX_BOUNDARIES, spelled } from '../limits.js';
import { hitsOf, totalOf } from '../reply.js';
import type { Boundary, RuleNote } from '../result.js';
import type { ContainmentRule } from '../rule.js';
import type { Searcher } from '../searcher.js';
import { polygonsOf } from './shapes.js';
import { inSource, unreadable } from './source.js';

/** The boundaries of one run. */
export interface Boundaries {
  list: Boundary[];
  /** Whether a boundary may have an area that was not read, so that nobody is known to have left it. */
  isInDoubt(name: string): boolean;
  notes: RuleNote[];
}

/** Reads the boundaries, whatever their time. Documents with the same name are one boundary. */
export async function readBoundaries(
  { indexPattern, geoField, nameField }: ContainmentRule['boundaries'],
  searcher: Searcher,
  policy: Policy | undefined,
): Promise<Boundaries> {
  const shapes = inSource(geoField, indexPattern);
  const names = nameField === undefined ? undefined : inSource(nameField, indexPattern);
  const reply = await searcher.search([], {
    size: MAX_BOUNDARIES,
    sort: ['_doc'],
    _source: names ? [shapes.path, names.path] : [shapes.path],
  });
  const total = totalOf(reply);
  const hits = hitsOf(reply);

  for (const [property, field] of Object.entries({ geoField: shapes, nameField: names })) {
    if (!field || !hits.length || fieldIndex(indexPattern).get(field.name)) continue;
    if (hits.some((hit) => field.read(hit) !== undefined)) continue;
    throw unknownField(`boundaries.${property}`, field.name, indexPattern, policy);
  }

  const byName = new Map<string, Boundary['polygons']>();
  const faults = new Map<string, string>();
  for (const hit of hits) {
    const name = String(listOf(names?.read(hit))[0] ?? hit._id);
    try {
      const shape = shapes.read(hit);
      if (shape === undefined) throw new Error(`it has no "${geoField}"`);
      const polygons = polygonsOf(shape);
      if (!polygons.length) throw new Error('its shape has no area');
      byName.set(name, (byName.get(name) ?? []).concat(polygons));
    } catch (error) {
      faults.set(name, (error as Error).message);
    }
  }

  const notes = unreadable('unreadable-boundary', 'boundaries.geoField', 'boundary', faults);
  const { property } = searcher;
  const isCut = total > hits.length;
  if (isCut) {
    const message = `${spelled(total)} boundaries match, and only ${spelled(hits.length)} were checked. Narrow the query.`;
    notes.push({ code: 'too-many-boundaries', property, message });
  }
  if (!total) {
    notes.push({
      code: 'no-boundaries',
      property,
      message: 'No boundary matches, so nothing can be crossed.',
    });
  }
  return {
    list: Array.from(byName, ([name, polygons]) => ({ name, polygons })),
    isInDoubt: (name) => faults.has(name) || (isCut && !byName.has(name)),
    notes,
  };
}
