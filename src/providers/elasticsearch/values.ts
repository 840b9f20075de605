import type { Field } from '../../index-pattern/index-pattern.js';
import type { ValueRequest, ValueSuggestion } from '../../index-pattern/provider.js';
import { isObject } from '../../query/json.js';
import type { Narrowing } from '../narrowing.js';
import { containing, firstWithPrefix, wantsMore } from '../prefix.js';
import type { Client } from './client.js';
import {
  ElasticsearchError,
  isOutage,
  isRefusal,
  missingIndex,
  partialReply,
  type OnPartial,
} from './error.js';
import { termsIn, valuesIn, varietyIn } from './terms-reply.js';
import {
  anyValueQuery,
  anywhereSearch,
  isPartlyText,
  matchesTerms,
  prefixSearch,
  searchBody,
  type PrefixSearch,
} from './terms-search.js';

/** The options that shape a search for values. */
export interface ValueOptions {
  /** The most documents that one shard reads for values. Default 100,000. */
  terminateAfter?: number;
  /** When false, values are only ever matched at their start, whatever a request asks. */
  matchAnywhere?: boolean;
  /** Is called with the cause when fields or values come from only some of the data. */
  onPartial?: OnPartial;
}

/** What earlier replies have shown of a cluster. It changes how values are found, not which. */
export interface Experience {
  /** Whether the cluster has refused a query as too expensive. */
  cheapOnly: boolean;
  varieties: Map<string, 'few' | 'many'>;
}

/** The narrowing of a request that has none. */
export const UNNARROWED: Narrowing = { context: [], clauses: [], nestedClauses: [] };

/** The keys of a flattened field have no end. */
const REMEMBERED_FIELDS = 10_000;

/** What to try when the engine refuses a search: the host's context alone, and then nothing. */
function loosened({ context, clauses, nestedClauses }: Narrowing): Narrowing | undefined {
  if (clauses.length || nestedClauses.length) return { ...UNNARROWED, context };
  return context.length ? UNNARROWED : undefined;
}

/** Finds the values for a request. It asks for the narrowing only if there is a search to narrow. */
export async function fetchValues(
  client: Client,
  request: ValueRequest,
  getNarrowing: () => Promise<Narrowing>,
  { terminateAfter = 100_000, matchAnywhere, onPartial }: ValueOptions,
  experience: Experience,
  signal?: AbortSignal,
): Promise<ValueSuggestion[]> {
  const { field, prefix, limit } = request;
  const { varieties } = experience;
  const bounds = { size: 0, terminate_after: terminateAfter, timeout: `${client.timeout}ms` };

  async function search(body: object): Promise<ValueSuggestion[]> {
    const asked = client.request('_search', { ...bounds, ...body }, signal);
    const { reply, gap } = await partialReply(asked);
    const terms = termsIn(reply.aggregations);
    // An empty list could not say that it is partial.
    if (gap && !terms?.buckets.length && !isExpected(gap, field)) throw gap;
    if (!terms) {
      if (isObject(reply._shards) && reply._shards.total === 0) throw missingIndex(client.index);
      const message = 'The reply has no "aggregations". Check that the URL leads to the cluster.';
      throw new ElasticsearchError('invalid-response', message);
    }
    const variety = varietyIn(terms);
    if (variety && varieties.get(field.name) !== 'many' && varieties.size < REMEMBERED_FIELDS) {
      varieties.set(field.name, variety);
    }
    if (gap) onPartial?.(gap);
    return valuesIn(terms, field).map((value) => (gap ? { ...value, partial: true } : value));
  }

  async function searchLeniently(
    plan: PrefixSearch,
    narrowing: Narrowing,
  ): Promise<ValueSuggestion[]> {
    const { cheapOnly } = experience;
    const hasFewValues = varieties.get(field.name) === 'few';
    try {
      return await search(searchBody(field, plan, narrowing, { cheapOnly, hasFewValues }));
    } catch (error) {
      if (!isRefusal(error) || isOutage(error)) throw error;
      if (/not supported for aggregation/.test(error.message)) return [];
      if (!cheapOnly && /allow_expensive_queries/.test(error.message)) {
        experience.cheapOnly = true;
        return searchLeniently(plan, narrowing);
      }
      if (!cheapOnly && matchesTerms(plan) && /regexp/i.test(error.message)) {
        return searchLeniently({ ...plan, query: anyValueQuery(field) }, narrowing);
      }
      const looser = loosened(narrowing);
      if (!looser) throw error;
      return searchLeniently(plan, looser);
    }
  }

  const plan = prefixSearch(request);
  if (!plan) return [];
  const narrowing = await getNarrowing();
  const starting = firstWithPrefix(await searchLeniently(plan, narrowing), request);
  const mayWiden = matchAnywhere !== false && wantsMore(request, starting);
  const wider = mayWiden ? anywhereSearch(request) : undefined;
  if (!wider) return starting;
  // These are an extra, so a failure to find them must not cost the values that were found.
  const others = await searchLeniently(wider, narrowing).catch(() => []);
  signal?.throwIfAborted();
  return [...starting, ...containing(others, prefix)].slice(0, limit);
}

/** Shards on which a field is text always fail, so their failure explains no missing value. */
function isExpected(gap: ElasticsearchError, field: Field): boolean {
  return isPartlyText(field) && /fielddata/i.test(JSON.stringify(gap.cause));
}
