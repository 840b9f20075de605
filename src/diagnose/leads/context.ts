// Leads outside the query: the filters and the time range.

import type { Count, CountedSearch } from '../../index-pattern/counting.js';
import type { Filter, TimeRange } from '../../query/filter.js';
import { describeFilter } from '../../search-context/describe-filter.js';
import { resolveTimeRange } from '../../search-context/resolve-time-range.js';
import { DAY, HOUR, SECOND } from '../../values/date.js';
import { parseTimeZone, UTC } from '../../values/time-zone.js';
import type { Inquiry } from '../inquiry.js';
import type { Code, Idea, Lead, Suspect } from '../suspect.js';

const MOST_FILTERS = 20;

/** The usual lengths of "the last …", as date math. */
const RECENT: readonly [math: string, length: number][] = [
  ['1h', HOUR],
  ['24h', DAY],
  ['7d', 7 * DAY],
  ['30d', 30 * DAY],
  ['90d', 90 * DAY],
  ['1y', 365 * DAY],
];

/** A suspect with no place in the query. Unless it is certain, it takes a repair to confirm it. */
function outside(code: Code, message: string, ideas: Idea[], isCertain: boolean): Suspect {
  const verdict: Suspect['verdict'] = (best) => (best || isCertain ? { code, message } : undefined);
  return { from: 0, to: 0, ideas, verdict };
}

/** Names a filter by its label or its test, or by its place if it may be on a forbidden field. */
function filterName(filter: Filter, position: number, inquiry: Inquiry): string {
  const { say } = inquiry;
  const about = describeFilter(filter);
  const { alias, negate } = filter.meta ?? {};
  const isOpen = 'field' in about ? inquiry.allows(about.field) : !inquiry.options.policy;
  if (isOpen && alias) return `"${alias}"`;
  if (!isOpen || !('field' in about)) {
    return say.text('diagnosis.filter-text.numbered', { number: position + 1 });
  }
  const { field } = about;
  if (about.type !== 'values') return say.text('diagnosis.filter-text.on-field', { field });
  const text = say.text('diagnosis.filter-text.values', { field, values: about.values.join(', ') });
  return negate ? say.joined('diagnosis.filter-text.negated', { filter: text }) : text;
}

/** A time as it reads on the clocks of the search's zone. */
function timeText(instant: number, timeZone = 'UTC'): string {
  const offset = (parseTimeZone(timeZone) ?? UTC)(instant);
  const clock = new Date(instant + offset).toISOString().replace(/T(.*)\..*/, ' $1');
  return timeZone === 'UTC' ? `${clock} UTC` : clock;
}

/** The time of the match that is nearest to a range, and the ranges that would hold a match. */
function rangesFor(
  { before, after }: Count,
  timeRange: TimeRange,
  { options, say }: Inquiry,
): { nearest?: string; ideas: Idea[] } {
  const { timeZone } = options;
  const now = new Date(options.now ?? Date.now()).getTime();
  const { from, to } = resolveTimeRange(timeRange, { now, timeZone });
  const times = [before, after]
    .map((time) => Date.parse(time ?? ''))
    .filter((time) => !Number.isNaN(time))
    .sort((a, b) => Math.abs(a - (from + to) / 2) - Math.abs(b - (from + to) / 2));

  const ideas = times.map((time): Idea => {
    const length = Math.max(Math.floor(Math.abs(to - from) / SECOND), 1) * SECOND;
    // The same length, on whole seconds, with the match at the end that faces the old range.
    const start =
      time < from
        ? Math.ceil((time + 1) / SECOND) * SECOND - length
        : Math.floor(time / SECOND) * SECOND;
    const ends = [start, start + length];
    const [first = '', last = ''] = ends.map((end) => new Date(end).toISOString());
    const [shownFrom = '', shownTo = ''] = ends.map((end) => timeText(end, timeZone));
    const label = say.text('repair.time-range', { from: shownFrom, to: shownTo });
    return { label, timeRange: { from: first, to: last } };
  });
  // Someone who looks at the last minutes wants to look further back, and to stay up to date.
  const [math] = RECENT.find(([, length]) => now - length < Date.parse(before ?? '')) ?? [];
  if (math && timeRange.to === 'now') {
    const recent = { from: `now-${math}`, to: 'now' };
    ideas.unshift({ label: say.text('repair.time-range', recent), timeRange: recent });
  }
  return { nearest: times[0] === undefined ? undefined : timeText(times[0], timeZone), ideas };
}

/** Looks for the hits of the query outside each filter and outside the time range. */
export function contextLead(inquiry: Inquiry): Lead {
  const { counter, options, pattern, say } = inquiry;
  const { filters = [] } = options;
  const whole = inquiry.without() ?? inquiry.searchFor('');
  const active = [...filters.keys()].filter((at) => filters[at] && !filters[at].meta?.disabled);
  const singles = active.slice(0, MOST_FILTERS);
  const without = (withoutFilters: number[]): CountedSearch => ({ ...whole, withoutFilters });
  const { timeFieldName } = pattern;
  const timeRange = timeFieldName === undefined ? undefined : options.timeRange;
  const allTime = { timeRange: null, nearest: inquiry.allows(timeFieldName ?? '') };
  const atAnyTime = timeRange && { ...whole, ...allTime };
  const unfiltered = active.length ? without(active) : undefined;
  const anywhere = timeRange && unfiltered && { ...unfiltered, ...allTime };
  const removeAll: Idea = { label: say.text('repair.remove-filters'), withoutFilters: active };

  function filterSuspects(): Suspect[] {
    const found = filters.flatMap((filter, position) => {
      if (!singles.includes(position) || !counter.hits(without([position]))) return [];
      const name = filterName(filter, position, inquiry);
      const idea = { label: say.text('repair.remove-filter'), withoutFilters: [position] };
      return outside('filter', say.joined('diagnosis.filter', { filter: name }), [idea], true);
    });
    if (found.length || !counter.hits(unfiltered)) return found;
    return [outside('filter', say.text('diagnosis.filter.all'), [removeAll], true)];
  }

  function timeSuspects(): Suspect[] {
    const count = counter.count(atAnyTime);
    if (!timeRange || !count?.hits) return [];
    const { nearest: time, ideas } = rangesFor(count, timeRange, inquiry);
    const message = time
      ? say.text('diagnosis.time-range.nearest', { time })
      : say.text('diagnosis.time-range');
    return [outside('time-range', message, ideas, true)];
  }

  function bothSuspects(): Suspect[] {
    const count = counter.count(anywhere);
    if (!timeRange || !count?.hits) return [];
    const ideas = rangesFor(count, timeRange, inquiry).ideas.map((idea) => ({
      ...idea,
      withoutFilters: active,
      label: say.joined('repair.also', { repair: removeAll.label, other: idea.label }),
    }));
    return [outside('filter', say.text('diagnosis.filter.and-time'), ideas, true)];
  }

  function emptiness(): Suspect {
    const everything = inquiry.searchFor('');
    const message = say.text('diagnosis.no-documents');
    const verdict: Suspect['verdict'] = () =>
      counter.hits(everything) === 0 ? { code: 'no-documents', message } : undefined;
    return { from: 0, to: 0, ideas: [], verdict };
  }

  return {
    searches: [atAnyTime, ...singles.map((position) => without([position])), unfiltered, anywhere],
    suspects() {
      const found = [...filterSuspects(), ...timeSuspects()];
      return found.length ? found : [...bothSuspects(), emptiness()];
    },
  };
}
