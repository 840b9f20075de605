import { documentsProvider, type IndexPatternProvider } from 'kql-query-bar/core';
import { ecsPattern, ecsProvider } from '../../data/ecs.js';
import { kqlQuery, luceneQuery } from '../../data/queries.js';
import { generateWebLogs, webLogsPattern, type WebLog } from '../../data/web-logs.js';
import { valuesByName } from './leaves.js';
import { searchIn, type Source } from './source.js';

const EXAMPLES: Source['examples'] = {
  'Recent errors': kqlQuery('http.response.status_code >= 500 and @timestamp > now-3d'),
  'Lists and subnets': kqlQuery('url.extension:(png or jpg) and not source.ip:192.0.2.0/24'),
  'Wildcard and phrase': kqlQuery('user_agent.os.full:Windows* and message:"not found"'),
  Nested: kqlQuery('items:{ quantity >= 4 and price < 10 }'),
  Lucene: luceneQuery('tags:security AND http.response.status_code:[400 TO 403]'),
  'Why no hits?': kqlQuery('http.request.method:get and http.response.status_code:404'),
  'A typo to fix': kqlQuery('http.request.metod:POST'),
};

const COLUMNS = ['http.response.status_code', 'url.path', 'source.ip', 'message'];

function toEcs(log: WebLog): object {
  const { geo, response, items } = log;
  return {
    '@timestamp': log['@timestamp'],
    message: log.message,
    tags: log.tags,
    event: {
      category: 'web',
      outcome: response < 400 ? 'success' : 'failure',
      duration: Math.round(log.duration * 1e6),
    },
    http: {
      request: { method: log.method, referrer: log.referer },
      response: { status_code: response, bytes: log.bytes },
    },
    source: {
      ip: log.clientip,
      geo: { country_iso_code: geo.src, city_name: geo.city, location: geo.coordinates },
    },
    url: { domain: log.host, path: log.url, extension: log.extension },
    user_agent: { original: log.agent, os: { full: log.machine.os } },
    items,
  };
}

/** Generated web logs under the field names of the real Elastic Common Schema. */
export function sampleSource(): Source {
  const documents = generateWebLogs().map(toEcs);
  const used = new Set(documents.flatMap((document) => [...valuesByName(document).keys()]));
  // ECS has nothing for the lines of an order, so these nested fields are the shop's own.
  const custom = webLogsPattern.fields.filter(({ subType }) => subType?.nested);
  const fields = [...ecsPattern.fields, ...custom];
  const indexPattern = { ...ecsPattern, fields };
  // A word without a field searches every field, and thousands of these are empty in the logs.
  const searched = fields.filter(
    ({ name, type, subType }) =>
      used.has(subType?.multi?.parent ?? name) || subType?.nested || type === 'geo_point',
  );
  const searchedPattern = { ...ecsPattern, fields: searched };
  const logs = documentsProvider(documents, searchedPattern);

  const provider: IndexPatternProvider = {
    getIndexPattern: async () => indexPattern,
    getFieldsWithData: logs.getFieldsWithData,
    count: logs.count,
    /** The values in the logs come first, and then the others that ECS allows. */
    async getValues(request) {
      const found = await logs.getValues(request);
      // The bar asks again without the rest of the query, and then marks what has no hits.
      if (!found.length && request.clauses?.length) return [];
      const allowed = await ecsProvider.getValues(request);
      const others = allowed.filter(({ value }) => !found.some((seen) => seen.value === value));
      return [...found, ...others].slice(0, request.limit);
    },
  };
  return {
    name: 'generated web logs',
    indexPattern,
    provider,
    columns: COLUMNS,
    examples: EXAMPLES,
    search: searchIn(documents, searchedPattern),
  };
}
