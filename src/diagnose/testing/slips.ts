// Queries that have hits, each with one slip made in it. The unit test and the engine test share them.

import { Random } from '../../../stories/data/random.js';
import { generateWebLogs, webLogsMapping, type WebLog } from '../../../stories/data/web-logs.js';
import { phraseFilter } from '../../dsl/filters/builders.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import { createMatcher } from '../../match/create-matcher.js';
import { indexPatternFromMapping } from '../../providers/mapping.js';
import { applyChanges } from '../../query/change.js';
import type { Filter, TimeRange } from '../../query/filter.js';
import type { Language, Query } from '../../query/query.js';
import { diagnose } from '../diagnose.js';

const NOW = Date.parse('2025-03-08T00:00:00Z');
const DAY = 86_400_000;

export const documents = generateWebLogs({ count: 1000, now: NOW });
export const mappings = {
  properties: {
    ...webLogsMapping.properties,
    'http.method': { type: 'keyword' },
    'source.city': { type: 'keyword' },
    'server.host': { type: 'keyword' },
  },
};
export const pattern = { ...indexPatternFromMapping(mappings), timeFieldName: '@timestamp' };

export interface Search {
  query: Query;
  filters: readonly Filter[];
  timeRange: TimeRange;
}

/** A field and its values, of which a document must have one. */
type Clause = { field: string; values: string[]; not?: boolean };
type Draft = { clauses: Clause[]; filters: Filter[]; timeRange: TimeRange };

const VALUES: Record<string, (log: WebLog) => string | undefined> = {
  method: (log) => log.method,
  host: (log) => log.host,
  'url.keyword': (log) => log.url,
  'geo.city': (log) => log.geo.city,
  'machine.os.keyword': (log) => log.machine.os,
  extension: (log) => log.extension,
  tags: (log) => log.tags[0],
  response: (log) => String(log.response),
  message: (log) => log.message.toLowerCase().match(/[a-z]{6,}/)?.[0],
};
const KEYWORDS = Object.keys(VALUES).slice(0, -2);
const EMPTY_TWINS: Record<string, string> = {
  method: 'http.method',
  'geo.city': 'source.city',
  host: 'server.host',
};

function written({ clauses, ...context }: Draft, language: Language): Search {
  const word = (operator: string) => (language === 'lucene' ? operator.toUpperCase() : operator);
  const spell = (value: string) =>
    /^\w[\w.]*$/.test(value) && !/^(and|or|not)$/i.test(value) ? value : `"${value}"`;
  const texts = clauses.map(({ field, values, not }) => {
    const list = values.map(spell).join(word(' or '));
    return `${not ? word('not ') : ''}${field}:${values.length > 1 ? `(${list})` : list}`;
  });
  return { query: { query: texts.join(word(' and ')), language }, ...context };
}

const range = (from: number, to: number) => ({
  from: new Date(from).toISOString(),
  to: new Date(to).toISOString(),
});
const idsOf = ({ query, ...options }: Search) => {
  const matches = createMatcher(query, pattern, options);
  return documents.flatMap((document, position) => (matches(document) ? position : [])).join();
};

function mistyped(value: string, random: Random): string {
  const at = random.chance(0.25) ? 0 : random.integer(0, value.length - 2);
  const [before, own, next, after] = [
    value.slice(0, at),
    value[at],
    value[at + 1],
    value.slice(at + 2),
  ];
  const other = random.pick([...(/^\d+$/.test(value) ? '123456789' : 'qwxzkj')]);
  return (
    before +
    random.pick([`${next}${own}`, `${next}`, `${own}${own}${next}`, `${other}${next}`]) +
    after
  );
}

/** Makes a slip in a draft. It may also change the original, which is the second one. */
type Slip = (draft: Draft, original: Draft, log: WebLog, random: Random) => unknown;

/** A slip in one of the clauses that are on some fields. */
const inClause =
  (fields: string[], change: (clause: Clause, value: string, random: Random) => unknown): Slip =>
  ({ clauses }, _original, _log, random) => {
    const clause = random.pick(clauses.filter(({ field }) => fields.includes(field)));
    return clause && change(clause, clause.values[0]!, random);
  };

const unusedField = ({ clauses }: Draft, random: Random) =>
  random.pick(
    ['response', 'method', 'geo.city'].filter(
      (name) => !clauses.some(({ field }) => field === name),
    ),
  );

const SLIPS: Record<string, Slip> = {
  'letter-case': inClause(KEYWORDS, (clause, value) => {
    clause.values = [value === value.toLowerCase() ? value.toUpperCase() : value.toLowerCase()];
  }),
  typo: inClause(Object.keys(VALUES), (clause, value, random) => {
    if (value.length > 2) clause.values = [mistyped(value, random)];
  }),
  'part-of-value': inClause(
    ['host', 'url.keyword', 'geo.city', 'machine.os.keyword'],
    (clause, value, random) => {
      const half = Math.ceil(value.length / 2);
      // The end of a host name is the same for all of them, so nothing could tell which was meant.
      const isEnd = clause.field !== 'host' && random.chance(0.5);
      if (value.length > 7) clause.values = [isEnd ? value.slice(-half) : value.slice(0, half)];
    },
  ),
  'other-field': inClause([...KEYWORDS, 'response'], (clause, _, random) => {
    clause.field = random.pick([...KEYWORDS, 'referer']);
  }),
  'empty-field': inClause(
    Object.keys(EMPTY_TWINS),
    (clause) => (clause.field = EMPTY_TWINS[clause.field]!),
  ),
  'exclusive-clauses'(draft, original, log, random) {
    const field = unusedField(draft, random);
    if (!field) return;
    const values = [log, random.pick(documents)].map((one) => VALUES[field]!(one)!);
    original.clauses.push({ field, values });
    for (const value of values)
      draft.clauses.splice(random.integer(0, draft.clauses.length), 0, { field, values: [value] });
  },
  negation(draft, _, log, random) {
    const field = random.pick(Object.keys(VALUES));
    draft.clauses.push({ field, values: [VALUES[field]!(log) ?? 'none'], not: true });
  },
  filter(draft, _, _log, random) {
    const field = random.pick(KEYWORDS);
    const filter = phraseFilter(field, VALUES[field]!(random.pick(documents)) ?? 'none', {
      negate: random.chance(0.3),
    });
    draft.filters.splice(random.integer(0, draft.filters.length), 0, filter);
  },
  'time-range'(draft, _, _log, random) {
    const start = NOW + random.integer(-12, 3) * DAY + random.integer(0, 23) * 3_600_000;
    draft.timeRange = range(start, start + random.pick([60_000, 900_000, DAY]));
  },
};

/** Makes searches without hits, `each` for every kind of slip in each language. */
export function slippedSearches(each: number, seed: number) {
  const random = new Random(seed);
  const found: { kind: string; slipped: Search; original: Search }[] = [];
  for (const [kind, slip] of Object.entries(SLIPS)) {
    for (const language of ['kuery', 'lucene'] as const) {
      for (let made = 0; made < each;) {
        const log = random.pick(documents);
        const fields = new Set(random.several(1, 4, () => random.pick(Object.keys(VALUES))));
        const clauses = [...fields].flatMap((field) => {
          const value = VALUES[field]!(log);
          return value === undefined ? [] : { field, values: [value] };
        });
        const time = Date.parse(log['@timestamp']);
        const filters = random.chance(0.4) ? [phraseFilter('cached', log.cached)] : [];
        const whole = { clauses, filters, timeRange: range(time - 2 * DAY, time + DAY) };
        const draft = structuredClone(whole);
        slip(draft, whole, log, random);
        const [slipped, original] = [written(draft, language), written(whole, language)];
        if (!clauses.length || idsOf(slipped)) continue;
        found.push({ kind, slipped, original });
        made++;
      }
    }
  }
  return found;
}

/**
 * Diagnoses each search. Gives those whose first repair does not undo the slip, and every stated
 * count that `count` does not confirm.
 */
export async function judge(
  searches: ReturnType<typeof slippedSearches>,
  provider: IndexPatternProvider,
  count: (search: Search) => Promise<number>,
) {
  const [missed, untrue]: [string[], string[]] = [[], []];
  for (const { kind, slipped, original } of searches) {
    const { query, ...context } = slipped;
    const withText = (text: string): Search => ({ ...slipped, query: { ...query, query: text } });
    const { hits, clauses, causes } = await diagnose(query, provider, context);
    const texts = clauses.map(({ from, to }) => query.query.slice(from, to));
    const repaired = causes
      .flatMap(({ repairs }) => repairs)
      .map(
        ({
          changes,
          filters = slipped.filters,
          timeRange = slipped.timeRange,
          hits,
        }): [Search, number] => [
          { ...withText(applyChanges(query.query, changes)), filters, timeRange },
          hits || NaN,
        ],
      );
    const stated: [Search, number][] = [
      [slipped, hits],
      ...repaired,
      ...clauses.flatMap((clause, at): [Search, number][] => [
        [withText(texts[at]!), clause.hits],
        [withText(texts.toSpliced(at, 1).join(' AND ')), clause.hitsWithout],
      ]),
    ];
    const counted = await Promise.all(stated.map(([search]) => count(search)));
    stated.forEach(([search, hits], at) => {
      if (counted[at] !== hits)
        untrue.push(`${JSON.stringify(search)}: ${hits}, not ${counted[at]}`);
    });

    // No one can know which time range was meant, so any that leaves the rest alone undoes that slip.
    const [first] = repaired[0] ?? [];
    const isUndone =
      first &&
      (kind === 'time-range'
        ? JSON.stringify({ ...first, timeRange: original.timeRange }) === JSON.stringify(original)
        : idsOf(first) === idsOf(original));
    const isNamed = causes[0]?.code === kind;
    if (!isUndone || !isNamed) {
      missed.push(
        `${kind}: ${query.query} gave ${causes[0]?.code}, ${causes[0]?.repairs[0]?.label}; meant ${original.query.query}`,
      );
    }
  }
  return { missed, untrue };
}
