import { MAX_CARRIED, spelled } from '../limits.js';
import type { Alert, Entity, RuleNote, RuleResult } from '../result.js';
import type { ContainmentRule, RuleOptions } from '../rule.js';
import { searcherFor, windowOf } from '../searcher.js';
import { readState, STATE_VERSION, type ContainmentState, type Track } from '../state.js';
import { readBoundaries, type Boundaries } from './boundaries.js';
import { readEntities, type Sighting } from './entities.js';
import { areaOf } from './shapes.js';

/** What a new point of an entity brings about. */
interface Move {
  track: Track;
  alerts: Alert[];
  recovered: Alert[];
}

const without = (names: readonly string[], others: readonly string[]): string[] =>
  names.filter((name) => !others.includes(name));

/** Makes the function that moves an entity to a new point. One that was not known was outside. */
function mover(
  { crossing }: ContainmentRule,
  { list, isInDoubt }: Boundaries,
): (sighting: Sighting, last: Track | undefined) => Move {
  const areas = list.map(({ name, polygons }) => ({ name, has: areaOf(polygons) }));
  const names = new Set(list.map(({ name }) => name));
  const exists = (name: string): boolean => names.has(name) || isInDoubt(name);

  return ({ id, point, time }, last) => {
    const { inside: before = [], exited: open = [] } = last ?? {};
    const found = areas.filter(({ has }) => has(point)).map(({ name }) => name);
    const inside = [...found, ...without(before, found).filter(isInDoubt)];
    const entered = without(inside, before);
    const left = without(before, inside);
    // To lose a boundary is not to cross it.
    const exited = left.filter(exists);
    const stillOut = without(open, inside).filter(exists);

    const crossings = (over: string[], way: 'entered' | 'exited'): Alert[] =>
      crossing === way || crossing === 'crossed'
        ? over.map((name) => ({ key: [id, name], crossing: way }))
        : [];
    const ended = { entered: left, exited: without(open, stillOut), crossed: [] }[crossing];
    return {
      track: {
        ...last,
        id,
        time,
        inside,
        exited: crossing === 'exited' ? [...stillOut, ...exited] : [],
      },
      alerts: [...crossings(entered, 'entered'), ...crossings(exited, 'exited')],
      recovered: ended.map((name) => ({ key: [id, name] })),
    };
  };
}

/** Of the entities without a point in the window, keeps those whose next point could end something. */
function carry(absent: Iterable<Track>): { carried: Track[]; notes: RuleNote[] } {
  const open = [...absent].filter(({ inside, exited }) => inside.length || exited.length);
  const carried = open.sort((a, b) => b.time - a.time).slice(0, MAX_CARRIED);
  if (open.length === carried.length) return { carried, notes: [] };
  const message = `More than ${spelled(MAX_CARRIED)} entities have stopped reporting. The ${spelled(open.length - MAX_CARRIED)} that have been silent longest were forgotten, and will count as new.`;
  return { carried, notes: [{ code: 'state-full', property: 'entities.query', message }] };
}

/** Runs a containment rule that is known to be valid. */
export async function runContainment(
  rule: ContainmentRule,
  options: RuleOptions,
): Promise<RuleResult> {
  const stored = readState<ContainmentState>(options.state, 'containment');
  const window = windowOf(rule.window, options);
  const forEntities = searcherFor(rule.entities, 'entities.', options);
  const forBoundaries = searcherFor(rule.boundaries, 'boundaries.', options);
  const [{ matches, sightings, notes }, boundaries] = await Promise.all([
    readEntities(rule.entities, forEntities, window),
    readBoundaries(rule.boundaries, forBoundaries, options.policy),
  ]);

  const move = mover(rule, boundaries);
  const known = new Map(stored?.entities.map((track) => [track.id, track]));
  const entities: Entity[] = [];
  const moves = sightings.map((sighting): Move => {
    const last = known.get(sighting.id);
    known.delete(sighting.id);
    const isOld = last && sighting.time <= last.time;
    const moved = isOld ? { track: last, alerts: [], recovered: [] } : move(sighting, last);
    entities.push({ ...sighting, inside: [...moved.track.inside] });
    return moved;
  });
  const absent = carry(known.values());

  const state: ContainmentState = {
    ...stored,
    version: STATE_VERSION,
    type: 'containment',
    entities: [...moves.map(({ track }) => track), ...absent.carried],
  };
  return {
    matches,
    alerts: moves.flatMap(({ alerts }) => alerts),
    recovered: moves.flatMap(({ recovered }) => recovered),
    state,
    notes: [forEntities.notes, forBoundaries.notes, notes, boundaries.notes, absent.notes].flat(),
    entities,
    boundaries: boundaries.list,
  };
}
