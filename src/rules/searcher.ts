import { validate } from '../check/validate.js';
import { buildEsQuery, withText } from '../dsl/filters/build-es-query.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { instantOf } from '../match/create-matcher.js';
import { unlessAborted } from '../providers/elasticsearch/transport.js';
import { QueryError } from '../query/diagnostic.js';
import type { Filter } from '../query/filter.js';
import type { JsonObject } from '../query/json.js';
import { resolveTimeRange } from '../search-context/resolve-time-range.js';
import { wholeReply } from './reply.js';
import type { RuleNote } from './result.js';
import { RuleError } from './rule-error.js';
import type { RuleOptions, RuleQuery } from './rule.js';

/** Searches within one query of a rule. */
export interface Searcher {
  indexPattern: IndexPattern;
  /** The path of the query in the rule. */
  property: string;
  /** The query's warnings. Nobody watches a rule run, so a mistyped field would go unseen. */
  notes: RuleNote[];
  /** Resolves to a whole reply, for the documents that also meet the conditions. */
  search(conditions: readonly object[], body: object): Promise<JsonObject>;
}

/** The first and last millisecond of a rule's window. */
export interface Window {
  from: number;
  to: number;
}

/** Earlier times have no four-digit year. */
const YEAR_ONE = Date.parse('0001-01-01T00:00:00Z');

/** Places a rule's window in time. */
export function windowOf(window: string, { now, timeZone }: RuleOptions): Window {
  const at = { now: instantOf(now), timeZone };
  const { to } = resolveTimeRange({ from: 'now', to: 'now' }, at);
  try {
    const { from } = resolveTimeRange({ from: `now-${window}`, to: 'now' }, at);
    if (from >= YEAR_ONE) return { from, to };
  } catch {
    // The zone has been read, so the length is to blame.
  }
  throw new RuleError('window', `"${window}" is too long.`);
}

/** Finds the documents whose date field is in a window, whatever format it is mapped with. */
export function during(field: string, { from, to }: Window): object {
  const [gte, lt] = [from, to + 1].map((time) => new Date(time).toISOString());
  // Not `lte`, which would miss the rest of the last millisecond in a `date_nanos` field.
  return { range: { [field]: { gte, lt, format: 'strict_date_optional_time' } } };
}

/** Sorts hits so that `timeOf` can read them. `date_nanos` would otherwise give nanoseconds. */
export function newestFirst(field: string): object[] {
  return [{ [field]: { order: 'desc', unmapped_type: 'date', numeric_type: 'date' } }];
}

function requiredFor(indexPattern: IndexPattern, options: RuleOptions): readonly Filter[] {
  const { requiredFilters = [] } = options;
  if (typeof requiredFilters !== 'function') return requiredFilters;
  const filters = requiredFilters(indexPattern);
  // A function that forgets a pattern must not open it to everyone.
  if (Array.isArray(filters)) return filters;
  throw new TypeError(`"requiredFilters" gave no list for "${indexPattern.title}".`);
}

function compile(part: RuleQuery, prefix: string, options: RuleOptions): object[] {
  const { indexPattern, query, filters } = part;
  const own = { ...options, requiredFilters: undefined, timeRange: undefined };
  const requiredFilters = requiredFor(indexPattern, options);
  // This comes first, so that a fault in the options is not blamed on the rule.
  const required = buildEsQuery(indexPattern, [], [], { ...own, requiredFilters });
  try {
    return [required, buildEsQuery(indexPattern, query, filters, own)];
  } catch (cause) {
    if (cause instanceof QueryError)
      throw new RuleError(`${prefix}query`, cause.message, { cause });
    // An option may be to blame, and then the query alone throws as well.
    buildEsQuery(indexPattern, query, [], own);
    throw new RuleError(`${prefix}filters`, (cause as Error).message, { cause });
  }
}

/** Compiles a query of a rule. `prefix` is the path that leads to it, such as `entities.`. */
export function searcherFor(part: RuleQuery, prefix: string, options: RuleOptions): Searcher {
  if (typeof options.search !== 'function') {
    throw new TypeError('The option "search" must be a function that posts to _search.');
  }
  const { indexPattern } = part;
  const { title, runtimeMappings = {} } = indexPattern;
  const { signal } = options;
  const property = `${prefix}query`;
  const scope = compile(part, prefix, options);
  const notes = validate(withText(part.query, options), indexPattern, options)
    .filter(({ severity }) => severity === 'warning')
    .map(({ message }): RuleNote => ({ code: 'query-warning', property, message }));

  async function search(conditions: readonly object[], body: object): Promise<JsonObject> {
    signal?.throwIfAborted();
    const whole = {
      // With a size of 0, OpenSearch 3 says `terminated_early` of a whole reply.
      size: 1,
      _source: false,
      track_total_hits: true,
      ...body,
      query: { bool: { filter: [...scope, ...conditions] } },
      ...(Object.keys(runtimeMappings).length > 0 && { runtime_mappings: runtimeMappings }),
    };
    const reply = Promise.resolve(options.search(title, whole, signal));
    return wholeReply(await unlessAborted(reply, signal), title);
  }

  return { indexPattern, property, notes, search };
}
