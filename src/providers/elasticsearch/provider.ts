import { buildEsQuery } from '../../dsl/filters/build-es-query.js';
import type { QueryDsl } from '../../dsl/query-dsl.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import type { Filter } from '../../query/filter.js';
import { likelyTimeField } from '../fields.js';
import { isNarrowed, narrowingOf, type Narrowing, type NarrowingOptions } from '../narrowing.js';
import { createClient, type Client, type ConnectionOptions } from './client.js';
import { countSearches } from './count.js';
import { fetchFields, withMapping } from './field-caps.js';
import { fetchFieldsWithData } from './fields-with-data.js';
import { FIELDS_MAX_AGE, patternMaxAge } from './max-age.js';
import { overOpenIndices, scoped } from './scope.js';
import { sharedRequest } from './shared-request.js';
import { fetchValues, UNNARROWED, type Experience, type ValueOptions } from './values.js';

/** Options of `elasticsearchProvider`. */
export interface ElasticsearchProviderOptions
  extends ConnectionOptions, NarrowingOptions, ValueOptions {
  /** The field that a time range applies to. Default: `@timestamp`, or the only date field. */
  timeFieldName?: string;
  /** A pattern to use, such as a saved one with scripted fields, in place of `_field_caps`. */
  indexPattern?: IndexPattern;
  /** How long the list of fields is kept, in milliseconds. Default five minutes. */
  fieldsMaxAge?: number;
  /** Filters that go with every search and every retry. If one cannot, the call rejects. */
  requiredFilters?: readonly Filter[];
  /** Also asks `_mapping`, which alone names the targets of aliases and the sources of copies. */
  readMapping?: boolean;
  /** Lets wildcards in `index` match hidden indices. */
  allowHidden?: boolean;
  /** Lets suggestions come from Elasticsearch's frozen tier, which is slow to search. */
  includeFrozen?: boolean;
}

const NOT_FROZEN: QueryDsl = { bool: { must_not: { term: { _tier: { value: 'data_frozen' } } } } };

/**
 * Connects to a cluster, and gives providers that each have further required filters. They share
 * the list of fields, and nothing that comes from documents.
 */
export function elasticsearchProviders(
  options: ElasticsearchProviderOptions,
): (requiredFilters?: readonly Filter[]) => Required<IndexPatternProvider> {
  const { indexPattern, timeFieldName, timeZone, fieldsMaxAge = FIELDS_MAX_AGE } = options;
  const client = overOpenIndices(createClient(options), options.allowHidden);
  const experience: Experience = { cheapOnly: false, varieties: new Map() };

  async function loadPattern(signal: AbortSignal): Promise<IndexPattern> {
    if (indexPattern) return timeFieldName ? { ...indexPattern, timeFieldName } : indexPattern;
    const listed = await fetchFields(client, signal, options.onPartial);
    const found = options.readMapping ? await withMapping(client, listed, signal) : listed;
    const time = timeFieldName ? { timeFieldName } : likelyTimeField(found.fields);
    return { title: client.index, ...time, ...found };
  }

  const getIndexPattern = sharedRequest(loadPattern, patternMaxAge(fieldsMaxAge));

  async function compile(
    requiredFilters: readonly Filter[],
    signal?: AbortSignal,
  ): Promise<QueryDsl> {
    const meaning = { timeZone, compact: true, nestedIgnoreUnmapped: true };
    return buildEsQuery(await getIndexPattern(signal), [], [], { ...meaning, requiredFilters });
  }

  return (further) => {
    // Only `undefined` means that there are none. Anything else that is no list must fail.
    const lists = [options.requiredFilters, further].filter((list) => list !== undefined);
    const within = (...others: QueryDsl[]): Client =>
      scoped(client, {
        conditions: async (signal) => [
          ...(await Promise.all(lists.map((list) => compile(list, signal)))),
          ...others,
        ],
        runtimeMappings: indexPattern?.runtimeMappings,
      });
    // Counts must agree with the host's own search, which reads every tier.
    const forCounts = within();
    const forSuggestions = options.includeFrozen ? forCounts : within(NOT_FROZEN);

    return {
      key: ['elasticsearch', options],
      getIndexPattern,
      getFieldsWithData: sharedRequest(
        async (signal) =>
          fetchFieldsWithData(forSuggestions, await getIndexPattern(signal), signal),
        fieldsMaxAge,
      ),
      count: async (request, signal) =>
        countSearches(forCounts, await getIndexPattern(signal), request, options, signal),
      getValues(request, signal) {
        const narrowing = async (): Promise<Narrowing> =>
          isNarrowed(request)
            ? narrowingOf(request, await getIndexPattern(signal), options)
            : UNNARROWED;
        return fetchValues(forSuggestions, request, narrowing, options, experience, signal);
      },
    };
  };
}

/**
 * Suggests the fields and values of indices in Elasticsearch 7.10 or later, or in OpenSearch. It
 * asks `{url}/{index}/_field_caps` and `{url}/{index}/_search`, and rejects with an
 * `ElasticsearchError`.
 *
 * @throws {TypeError} without a URL or an index name.
 *
 * @example
 * ```ts
 * const provider = elasticsearchProvider({ url: 'http://localhost:9200', index: 'logs-*' });
 * ```
 */
export function elasticsearchProvider(
  options: ElasticsearchProviderOptions,
): Required<IndexPatternProvider> {
  return elasticsearchProviders(options)();
}
