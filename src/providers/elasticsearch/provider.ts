import { isObject } from '../../query/json.js';
import type { Field, IndexPattern } from '../../index-pattern/index-pattern.js';
import type { IndexPatternProvider, ValueSuggestion } from '../../index-pattern/provider.js';
import { likelyTimeField } from '../fields.js';
import { isNarrowed, narrowingOf, type Narrowing, type NarrowingOptions } from '../narrowing.js';
import { containing, firstWithPrefix, wantsMore } from '../prefix.js';
import { createClient, type ConnectionOptions } from './client.js';
import { countSearches } from './count.js';
import { ElasticsearchError, isRefusal, missingIndex } from './error.js';
import { fetchFields } from './field-caps.js';
import { fetchFieldsWithData } from './fields-with-data.js';
import { sharedRequest } from './shared-request.js';
import {
  anywhereSearch,
  prefixSearch,
  searchBody,
  valuesIn,
  type PrefixSearch,
} from './terms-search.js';

/** Options of `elasticsearchProvider`. */
export interface ElasticsearchProviderOptions extends ConnectionOptions, NarrowingOptions {
  /** The field that a time range applies to. Default: `@timestamp`, or the only date field. */
  timeFieldName?: string;
  /** A pattern to use, such as a saved one with scripted fields, in place of `_field_caps`. */
  indexPattern?: IndexPattern;
  /** How long the list of fields is kept, in milliseconds. Default five minutes. */
  fieldsMaxAge?: number;
  /** The most documents that one shard reads for values. Default 100,000. */
  terminateAfter?: number;
  /** When false, values are only ever matched at their start, whatever a request asks. */
  matchAnywhere?: boolean;
}

const UNNARROWED: Narrowing = { context: [], clauses: [], nestedClauses: [] };

/** What to try when the engine refuses a search: the host's context alone, and then nothing. */
function loosened({ context, clauses, nestedClauses }: Narrowing): Narrowing | undefined {
  if (clauses.length || nestedClauses.length) return { ...UNNARROWED, context };
  return context.length ? UNNARROWED : undefined;
}

/**
 * Suggests the fields and values of indices in Elasticsearch 7.10 or later, or in OpenSearch. It
 * asks only `{url}/{index}/_field_caps` and `{url}/{index}/_search`, and rejects with an
 * `ElasticsearchError`.
 *
 * @throws {TypeError} without a URL or an index name.
 */
export function elasticsearchProvider(
  options: ElasticsearchProviderOptions,
): Required<IndexPatternProvider> {
  const { indexPattern, timeFieldName, fieldsMaxAge = 300_000, terminateAfter = 100_000 } = options;
  const client = createClient(options);

  const getIndexPattern = sharedRequest(async (signal): Promise<IndexPattern> => {
    if (indexPattern) return timeFieldName ? { ...indexPattern, timeFieldName } : indexPattern;
    const fields = await fetchFields(client, signal);
    const time = timeFieldName ? { timeFieldName } : likelyTimeField(fields);
    return { title: client.index, ...time, fields };
  }, fieldsMaxAge);

  const getFieldsWithData = sharedRequest(
    async (signal) => fetchFieldsWithData(client, await getIndexPattern(signal), [], signal),
    fieldsMaxAge,
  );

  async function search(
    field: Field,
    body: object,
    signal?: AbortSignal,
  ): Promise<ValueSuggestion[]> {
    const bounds = { size: 0, terminate_after: terminateAfter, timeout: `${client.timeout}ms` };
    const reply = await client.request('_search', { ...bounds, ...body }, signal);
    const values = valuesIn(reply.aggregations, field);
    if (values) return values;
    if (isObject(reply._shards) && reply._shards.total === 0) throw missingIndex(client.index);
    const message = 'The reply has no "aggregations". Check that the URL leads to the cluster.';
    throw new ElasticsearchError('invalid-response', message);
  }

  async function searchLeniently(
    field: Field,
    plan: PrefixSearch,
    narrowing: Narrowing,
    signal?: AbortSignal,
  ): Promise<ValueSuggestion[]> {
    try {
      return await search(field, searchBody(field, plan, narrowing), signal);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // Clusters may forbid the `regexp` query, and some types of field have none.
      if (plan.query && /regexp/i.test(error.message)) {
        return searchLeniently(field, { terms: plan.terms }, narrowing, signal);
      }
      const looser = loosened(narrowing);
      if (!looser) throw error;
      return searchLeniently(field, plan, looser, signal);
    }
  }

  return {
    key: ['elasticsearch', options],
    getIndexPattern,
    getFieldsWithData,
    count: async (request, signal) =>
      countSearches(client, await getIndexPattern(signal), request, options, [], signal),
    async getValues(request, signal) {
      const plan = prefixSearch(request);
      if (!plan) return [];
      const narrowing = isNarrowed(request)
        ? narrowingOf(request, await getIndexPattern(signal), options)
        : UNNARROWED;
      const { field, prefix, limit } = request;
      const found = await searchLeniently(field, plan, narrowing, signal);
      const starting = firstWithPrefix(found, request);
      const mayWiden = options.matchAnywhere !== false && wantsMore(request, starting);
      const wider = mayWiden ? anywhereSearch(request) : undefined;
      if (!wider) return starting;
      // These are an extra, so a failure to find them must not cost the values that were found.
      const others = await searchLeniently(field, wider, narrowing, signal).catch(() => []);
      signal?.throwIfAborted();
      return [...starting, ...containing(others, prefix)].slice(0, limit);
    },
  };
}
