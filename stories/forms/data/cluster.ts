import {
  documentsProvider,
  elasticsearchProvider,
  indexPatternFromMapping,
  type IndexPattern,
  type IndexPatternProvider,
} from 'kql-query-bar';
import type { RuleOptions } from 'kql-query-bar/rules';
import { generatePositions, positionsMapping, zones, zonesMapping } from '../../data/fleet.js';
import { logs } from '../../data/sample-logs.js';
import { webLogsPattern } from '../../data/web-logs.js';
import { memorySearch } from './memory-search.js';

/** Where rules run. */
export interface Cluster {
  search: RuleOptions['search'];
  /** Gives a bar, and the form around it, the fields and values of an index. */
  providerOf(index: string): IndexPatternProvider;
}

/** Elasticsearch or OpenSearch, or a proxy in front of either. */
export function liveCluster(url: string): Cluster {
  return {
    providerOf: (index) => elasticsearchProvider({ url, index }),
    async search(index, body, signal) {
      const address = `${url.replace(/\/+$/, '')}/${encodeURIComponent(index)}/_search`;
      const headers = { 'content-type': 'application/json' };
      const init = { method: 'POST', headers, body: JSON.stringify(body), signal };
      const response = await fetch(address, init).catch((cause: unknown) => {
        throw new Error(`Could not connect to ${url}.`, { cause });
      });
      return response.json().catch(() => {
        throw new Error(`The reply (${response.status}) is not JSON.`);
      });
    },
  };
}

/** The generated `web-logs`, `vehicles` and `zones`, in memory. */
export function sampleCluster(): Cluster {
  const indices: [IndexPattern, readonly object[]][] = [
    [webLogsPattern, logs],
    [indexPatternFromMapping(positionsMapping, { title: 'vehicles' }), generatePositions()],
    [indexPatternFromMapping(zonesMapping, { title: 'zones' }), zones],
  ];
  const all = indices.map(([pattern, documents]) => ({
    title: pattern.title,
    provider: documentsProvider(documents, pattern),
    search: memorySearch(documents, pattern),
  }));
  function named(index: string): (typeof all)[number] {
    const found = all.find(({ title }) => title === index);
    if (!found) throw new Error(`The sample data has no index "${index}".`);
    return found;
  }
  return {
    providerOf: (index) => named(index).provider,
    search: async (index, body) => named(index).search(body),
  };
}
