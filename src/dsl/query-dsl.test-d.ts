// `npm run typecheck` checks this file. Nothing in it runs.
import type { Client as Elasticsearch, estypes } from '@elastic/elasticsearch';
import type { Client as OpenSearch, Types } from '@opensearch-project/opensearch';
import { buildEsQuery } from './filters/build-es-query.js';
import type { QueryDsl } from './query-dsl.js';
import { toQueryDsl } from './to-query-dsl.js';

type OpenSearchQuery = Types.Common_QueryDsl.QueryContainer;

declare const elasticsearch: Elasticsearch;
declare const openSearch: OpenSearch;
declare const loose: Record<string, unknown> & { bool: unknown };

const single = toQueryDsl({ query: 'a:b', language: 'kuery' });
const joined = buildEsQuery(undefined, []);

[single, joined] satisfies estypes.QueryDslQueryContainer[];
[single, joined] satisfies OpenSearchQuery[];
elasticsearch.search({ index: 'logs', query: single });
elasticsearch.count({ index: 'logs', query: joined });
openSearch.search({ index: 'logs', body: { query: single } });
openSearch.count({ index: 'logs', body: { query: joined } });

// Neither side is so loose that the lines above would pass whatever it held.
// @ts-expect-error -- a bool query of unknown shape
loose satisfies estypes.QueryDslQueryContainer;
// @ts-expect-error -- a bool query of unknown shape
loose satisfies OpenSearchQuery;
// @ts-expect-error -- a bool query of unknown shape
loose satisfies QueryDsl;
