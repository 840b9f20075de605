import { buildEsQuery, withText } from '../dsl/filters/build-es-query.js';
import { activeFilters } from '../dsl/filters/select-filters.js';
import { queryStringOptionsOf } from '../dsl/options.js';
import type { CountRequest } from '../index-pattern/counting.js';
import type { CountingProvider } from '../index-pattern/provider.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import { parsed } from '../languages/parsed.js';
import { unlessAborted } from '../providers/elasticsearch/transport.js';
import type { VariableValue } from '../query/ast.js';
import type { Filter } from '../query/filter.js';
import type { Query } from '../query/query.js';
import { visitValues, type Variables } from '../query/variables.js';
import { zoneName } from '../values/time-zone.js';
import { Counter } from './counter.js';
import type { Cause, DiagnoseOptions, Diagnosis } from './diagnosis.js';
import { Inquiry } from './inquiry.js';
import { leadsWithHits, leadsWithoutHits } from './leads/leads.js';
import { causesOf, planTrials, searchesOf } from './repairs.js';
import { clauseHits, survey } from './survey.js';

const DEFAULT_TIMEOUT = 10_000;
/** Timers take a longer delay as none at all. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const switched = (filter: Filter, disabled: boolean): Filter => ({
  ...filter,
  meta: { ...filter?.meta, disabled },
});

/** The provider may be a server, which has no need of the other variables. */
function usedVariables(query: Query, options: DiagnoseOptions): Variables {
  const used = new Map<string, readonly VariableValue[]>();
  visitValues(
    parsed(query, options),
    ({ text, values }) => values && used.set(text.slice(1), values),
  );
  return Object.fromEntries(used);
}

/** What all the searches of a diagnosis share. Each filter keeps its position. */
function contextOf(
  query: Query,
  pattern: IndexPattern,
  options: DiagnoseOptions,
): Omit<CountRequest, 'searches'> {
  const { filters = [], requiredFilters = [], timeRange } = options;
  const { timeZone, caseInsensitive, defaultField, queryStringOptions } = options;
  const fitting = options.ignoreFilterIfFieldNotInIndex ? pattern : undefined;
  return {
    filters: [
      ...filters.map((filter) => activeFilters([filter], fitting)[0] ?? switched(filter, true)),
      ...[requiredFilters].flat().map((filter) => switched(filter, false)),
    ],
    timeRange,
    options: {
      // `Browser` would be the server's zone by the time that it got there.
      timeZone: timeZone && zoneName(timeZone),
      caseInsensitive,
      defaultField,
      queryStringOptions: queryStringOptions && queryStringOptionsOf(options),
      ...(options.variables && { variables: usedVariables(query, options) }),
    },
  };
}

/** Follows the leads, and counts the repairs that they suggest. */
async function findCauses(inquiry: Inquiry, hits: number): Promise<Cause[]> {
  const { counter, options } = inquiry;
  /** After the survey there is something to report, so a failure only cuts the diagnosis short. */
  async function attempt(searches: Parameters<Counter['run']>[0]): Promise<boolean> {
    try {
      return await counter.run(searches);
    } catch {
      options.signal?.throwIfAborted();
      counter.requestsLeft = 0;
      return (counter.isIncomplete = true);
    }
  }

  const leads = hits ? leadsWithHits(inquiry) : await leadsWithoutHits(inquiry);
  // The last request is kept for the repairs, since none is offered uncounted.
  const mayLook = (): boolean => counter.requestsLeft > 1;
  const hasLooked =
    (mayLook() && (await attempt(leads.flatMap(({ searches }) => searches)))) ||
    (mayLook() && (await attempt(leads.flatMap((lead) => lead.plainSearches ?? lead.searches))));
  counter.isIncomplete ||= !hasLooked && leads.length > 0;

  const trials = planTrials(
    leads.flatMap((lead) => lead.suspects()),
    inquiry,
  );
  const hasCounted =
    (await attempt(searchesOf(trials, true))) || (await attempt(searchesOf(trials, false)));
  counter.isIncomplete ||= !hasCounted;
  return causesOf(trials, inquiry);
}

async function examine(inquiry: Inquiry): Promise<Diagnosis> {
  const { counter, say } = inquiry;
  await survey(inquiry);
  const whole = counter.count(inquiry.without());
  const hits = inquiry.refused.size ? 0 : (whole?.hits ?? 0);
  const clauses = clauseHits(inquiry);
  const causes = await findCauses(inquiry, hits);
  const { isPartial, isIncomplete } = counter;
  const withDoubt = ({ message, ...cause }: Cause): Cause => ({
    ...cause,
    message: say.joined('diagnosis.partial', { message }),
  });
  return {
    hits,
    clauses,
    causes: isPartial ? causes.map(withDoubt) : causes,
    ...(isPartial && { lowerBound: true }),
    ...(isIncomplete && { incomplete: true }),
  };
}

/** The work of `diagnose`, within its time-out. */
export async function runDiagnosis(
  stored: Query,
  provider: CountingProvider,
  options: DiagnoseOptions,
): Promise<Diagnosis> {
  const { signal } = options;
  signal?.throwIfAborted();
  const timeout = Math.min(options.timeout ?? DEFAULT_TIMEOUT, LONGEST_TIMEOUT);
  const deadline = Date.now() + timeout;
  const controller = new AbortController();
  const forward = (): void => controller.abort(signal?.reason);
  const timer = setTimeout(() => {
    controller.abort(new DOMException(`The diagnosis took over ${timeout} ms.`, 'TimeoutError'));
  }, timeout);
  signal?.addEventListener('abort', forward);
  try {
    const pattern = await unlessAborted(
      provider.getIndexPattern(controller.signal),
      controller.signal,
    );
    const query = withText(stored, options);
    // This throws for whatever the host's own search could not be built from.
    buildEsQuery(pattern, query, options.filters, options);
    const counter = new Counter(
      provider,
      contextOf(query, pattern, options),
      controller.signal,
      deadline,
    );
    const diagnosis = await examine(new Inquiry(query, pattern, options, counter));
    signal?.throwIfAborted();
    return diagnosis;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', forward);
  }
}
