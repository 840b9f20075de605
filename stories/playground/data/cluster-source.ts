import { buildEsQuery, elasticsearchProvider } from 'kql-query-bar/core';
import { PAGE_SIZE, type Hits, type Source } from './source.js';

interface Failure {
  reason?: string;
}

interface SearchReply {
  hits?: { total: { value: number }; hits: { _source?: object }[] };
  error?: Failure & { root_cause?: Failure[] };
  _shards?: { failures?: { reason: Failure }[] };
}

async function hitsOf(response: Response): Promise<Hits> {
  const { hits, error, _shards }: SearchReply = await response.json().catch(() => ({}));
  const failure = error?.root_cause?.[0] ?? error ?? _shards?.failures?.[0]?.reason;
  if (!hits || failure) {
    throw new Error(`The search failed: ${failure?.reason ?? `status ${response.status}`}`);
  }
  return { total: hits.total.value, documents: hits.hits.map(({ _source }) => _source ?? {}) };
}

/** Connects to a cluster. The provider supplies suggestions; the search is the application's own. */
export async function clusterSource(url: string, index: string): Promise<Source> {
  const provider = elasticsearchProvider({ url, index });
  const indexPattern = await provider.getIndexPattern();
  const { title, timeFieldName } = indexPattern;
  return {
    name: title,
    indexPattern,
    provider,
    async search(query, options, signal) {
      const body = {
        query: buildEsQuery(indexPattern, query, [], options),
        size: PAGE_SIZE,
        track_total_hits: true,
        sort: timeFieldName && { [timeFieldName]: { order: 'desc', unmapped_type: 'date' } },
      };
      const endpoint = `${url.replace(/\/+$/, '')}/${encodeURIComponent(title)}/_search`;
      const response = await fetch(endpoint, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
        signal,
      }).catch((cause: unknown) => {
        throw new Error('The search failed: the cluster can no longer be reached.', { cause });
      });
      return hitsOf(response);
    },
  };
}
