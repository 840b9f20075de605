// Counts the ideas of all suspects, and turns those that find something into repairs.

import { toQueryDsl } from '../dsl/to-query-dsl.js';
import type { CountedSearch } from '../index-pattern/counting.js';
import { applyChanges, type Change } from '../query/change.js';
import type { Query } from '../query/query.js';
import type { Cause, Repair } from './diagnosis.js';
import { changesOf } from './edits.js';
import type { Inquiry } from './inquiry.js';
import type { Operand } from './operands.js';
import { CODES, type Idea, type Suspect } from './suspect.js';

/** The most repairs of one cause that keep its clause. */
const MOST_REPAIRS = 4;

/** One way to try an idea: by itself, or together with a repair of each other obstacle. */
interface Trial {
  ideas: [Idea, ...Idea[]];
  changes: Change[];
  search: CountedSearch;
}

/** The trials of each idea of each suspect, the smallest change first. */
export type Trials = Map<Suspect, Trial[][]>;

/** Whether the bar would let a query be submitted, which the policy has a say in. */
function compiles(query: Query, { pattern, options }: Inquiry): boolean {
  try {
    return Boolean(toQueryDsl(query, pattern, options));
  } catch {
    return false;
  }
}

function trialOf(ideas: Trial['ideas'], inquiry: Inquiry): Trial | undefined {
  const changes = changesOf(inquiry.root, ideas);
  if (!changes) return undefined;
  const { query } = inquiry.searchFor(applyChanges(inquiry.query.query, changes));
  const [{ withoutFilters, timeRange }] = ideas;
  const search = { query, withoutFilters, timeRange };
  return compiles(query, inquiry) ? { ideas, changes, search } : undefined;
}

/** Plans what to count for each idea. */
export function planTrials(suspects: readonly Suspect[], inquiry: Inquiry): Trials {
  const firstByObstacle = new Map<Operand, Suspect>();
  for (const suspect of suspects) {
    const { obstacle, ideas } = suspect;
    if (obstacle && ideas.length && !firstByObstacle.has(obstacle)) {
      firstByObstacle.set(obstacle, suspect);
    }
  }
  const isRefused = ({ leaf }: Suspect): boolean => !!leaf && inquiry.refused.has(leaf);

  function trialsOf(idea: Idea, suspect: Suspect): Trial[] {
    const others = [...firstByObstacle.values()].filter(
      (other) => other.obstacle !== suspect.obstacle && (suspect.obstacle || isRefused(other)),
    );
    const mended = others.flatMap(({ ideas }) => ideas[0] ?? []);
    const dropped = others.flatMap(({ ideas }) => ideas.at(-1) ?? []);
    // One search that still had a refused leaf in it would make the engine refuse them all.
    const refusedOthers = inquiry.refused.size - Number(isRefused(suspect));
    if (others.filter(isRefused).length < refusedOthers) return [];
    const companies = others.length ? [...(refusedOthers ? [] : [[]]), mended, dropped] : [[]];
    return companies.flatMap((company) => trialOf([idea, ...company], inquiry) ?? []);
  }
  return new Map(
    suspects.map((suspect) => [suspect, suspect.ideas.map((idea) => trialsOf(idea, suspect))]),
  );
}

/** The searches of some trials. Without `mayBeCostly`, only those that no cluster forbids. */
export function searchesOf(trials: Trials, mayBeCostly: boolean): (CountedSearch | undefined)[] {
  return [...trials].flatMap(([suspect, byIdea]) => [
    ...(mayBeCostly ? (suspect.searches ?? []) : []),
    ...byIdea
      .flat()
      .filter(({ ideas }) => mayBeCostly || !ideas.some(({ isCostly }) => isCostly))
      .map(({ search }) => search),
  ]);
}

function repairOf({ ideas, changes, search }: Trial, inquiry: Inquiry): Repair {
  const { say, counter, options } = inquiry;
  const { hits = 0, lowerBound } = counter.count(search) ?? {};
  const { withoutFilters, timeRange } = search;
  const repair = ideas
    .map(({ label }) => label)
    .reduce((first, other) => say.joined('repair.also', { repair: first, other }));
  const filters = options.filters?.filter((_, position) => !withoutFilters?.includes(position));
  return {
    label: say.joined('repair.counted', { repair, hits: say.hits({ hits, lowerBound }) }),
    hits,
    ...(lowerBound && { lowerBound }),
    changes,
    ...(withoutFilters && { filters }),
    ...(timeRange && { timeRange }),
  };
}

const dropCount = ({ ideas }: Trial): number => ideas.filter(({ drops }) => drops).length;

/** The trial of an idea that finds something and gives up least, whichever suspect it was made for. */
function bestTrial(
  idea: Idea,
  own: readonly Trial[],
  all: readonly Trial[],
  inquiry: Inquiry,
): Trial[] {
  const borrowed = all
    .filter(({ ideas }) => ideas.indexOf(idea) > 0)
    .map((trial): Trial => ({
      ...trial,
      ideas: [idea, ...trial.ideas.filter((one) => one !== idea)],
    }));
  return [...own, ...borrowed]
    .filter(({ search }) => inquiry.counter.hits(search))
    .sort((a, b) => dropCount(a) - dropCount(b))
    .slice(0, 1);
}

/** Some trials that found something, best first and without twins. */
function ranked(found: Trial[], { counter }: Inquiry): Trial[] {
  const worth = ({ ideas: [idea], search }: Trial): number =>
    (idea.weight ?? 0) * (counter.hits(search) ?? 0);
  const tier = ({ ideas: [idea] }: Trial): number => idea.tier ?? 0;
  found.sort((a, b) => dropCount(a) - dropCount(b) || tier(a) - tier(b) || worth(b) - worth(a));
  const keys = found.map(({ search }) => JSON.stringify(search));
  const distinct = found.filter((_, position) => keys.indexOf(keys[position] ?? '') === position);
  const drops = ({ ideas: [idea] }: Trial): boolean => idea.drops === true;
  return [
    ...distinct.filter((trial) => !drops(trial)).slice(0, MOST_REPAIRS),
    ...distinct.filter(drops),
  ];
}

/** The causes that the counts confirm, likeliest first. */
export function causesOf(trials: Trials, inquiry: Inquiry): Cause[] {
  const all = [...trials.values()].flat(2);
  const causes = [...trials].flatMap(([suspect, byIdea]) => {
    const found = ranked(
      suspect.ideas.flatMap((idea, at) => bestTrial(idea, byIdea[at] ?? [], all, inquiry)),
      inquiry,
    );
    const verdict = suspect.verdict(found[0]?.ideas[0]);
    const repairs = found.map((trial) => repairOf(trial, inquiry));
    return verdict ? { from: suspect.from, to: suspect.to, ...verdict, repairs } : [];
  });
  return causes.sort(
    (a, b) =>
      Number(!a.repairs.length) - Number(!b.repairs.length) ||
      CODES.indexOf(a.code) - CODES.indexOf(b.code),
  );
}
