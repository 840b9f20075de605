import { randomUUID } from 'node:crypto';
import {
  EngineError,
  loadIndex,
  request,
  versionAt,
  type IndexContent,
} from '../launcher/client.js';

/** The URL of the engine under test. Without one, engine tests fail; they are never skipped. */
export function engineUrl(): string {
  const url = process.env.ENGINE_URL;
  if (!url) throw new Error('ENGINE_URL is not set. Run engine tests with `npm run test:engine`.');
  return url.replace(/\/+$/, '');
}

/** The kind and version of the engine under test. */
export async function engineVersion() {
  const { distribution, number } = await versionAt(engineUrl());
  const isOpenSearch = distribution === 'opensearch';
  const major = parseInt(number);
  return {
    isOpenSearch,
    number,
    major,
    /** As in `ENGINE`, such as `elasticsearch-9`. */
    name: `${distribution}-${major}`,
    /** Maven Central has no Painless for Elasticsearch 8 and later. */
    runsScripts: isOpenSearch || major < 8,
    /** Maven Central has no module for this type in Elasticsearch 7. */
    flattenedType: isOpenSearch ? 'flat_object' : major >= 8 ? 'flattened' : undefined,
  };
}

/** How many generated cases to run: all of them, or a fifth on the two oldest engines. */
export async function sampleSize(full: number): Promise<number> {
  const { isOpenSearch, major } = await engineVersion();
  return major < (isOpenSearch ? 3 : 8) ? Math.ceil(full / 5) : full;
}

/** The sorted ids that a query finds, or why the engine refuses it. */
export type Outcome = { ids: string[]; error?: undefined } | { ids?: undefined; error: string };

const AT_ONCE = 8;
const TOGETHER = 50;

/** Sorts ids so that `2` comes before `10`. */
export const sortIds = (ids: string[]) =>
  ids.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));

type Hit = { _id: string; sort: [number] };
type SearchAnswer = { status?: number; hits?: { hits: Hit[] } };

const sort = ['_seq_no'];

/** Only a fault in the query counts as a refusal. Any other failure fails the test. */
function refusalOf(error: unknown): Outcome {
  if (error instanceof EngineError && error.status === 400) return { error: error.message };
  throw error;
}

/** Maps many items to requests, a few at a time. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  send: (item: Item) => Promise<Result>,
) {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map(send))));
  }
  return results;
}

/** An index that a test made, under a name that no other has. */
export type TestIndex = Awaited<ReturnType<typeof createIndex>>;

/**
 * Creates an index with documents. Remove it in `afterAll`. Indices with the same `prefix` can be
 * searched together as `prefix*`.
 */
export async function createIndex(content: IndexContent, prefix = uniquePrefix()) {
  const name = `${prefix}${randomUUID().slice(0, 8)}`;
  const url = `${engineUrl()}/${name}`;
  const remove = () => request('DELETE', `${url}?ignore_unavailable=true`);
  await loadIndex(url, content).catch(async (error) => {
    await remove();
    throw error;
  });

  const size = content.documents.length;

  async function hitsOf(body: object): Promise<Hit[]> {
    const address = `${url}/_search?filter_path=hits.hits._id,hits.hits.sort`;
    const { hits } = await request<SearchAnswer>('POST', address, {
      size,
      _source: false,
      ...body,
    });
    return hits?.hits ?? [];
  }

  /** The sorted ids that Query DSL finds. It throws if the engine refuses the query. */
  const ids = async (query: object) => sortIds((await hitsOf({ query })).map((hit) => hit._id));

  const outcome = (query: object) => ids(query).then((ids): Outcome => ({ ids }), refusalOf);

  /** Hits come as sequence numbers, since loading their ids costs the engine ten times as much. */
  async function outcomesTogether(queries: object[], idOf: Map<number, string>) {
    const kept = ['status', 'hits.hits.sort', 'error.root_cause.reason'];
    const address = `${url}/_msearch?filter_path=${kept.map((path) => `responses.${path}`)}`;
    const lines = queries.flatMap((query) => [{}, { query, size, sort, stored_fields: '_none_' }]);
    try {
      const { responses } = await request<{ responses: SearchAnswer[] }>('POST', address, lines);
      return responses.map(({ status = 200, hits, ...failure }) =>
        status === 200
          ? { ids: sortIds(hits?.hits.map((hit) => idOf.get(hit.sort[0])!) ?? []) }
          : refusalOf(new EngineError(status, JSON.stringify(failure))),
      );
    } catch (error) {
      // One malformed query fails a whole `_msearch`.
      refusalOf(error);
      return inBatches(queries, outcome);
    }
  }

  /** Runs many queries, each distinct one once. */
  async function outcomes(queries: readonly object[]): Promise<Outcome[]> {
    const keys = queries.map((query) => JSON.stringify(query));
    const distinct = [...new Map(keys.map((key, at) => [key, queries[at]!]))];
    const idOf = new Map((await hitsOf({ sort })).map((hit) => [hit.sort[0], hit._id]));
    const answers = new Map<string, Outcome>();
    for (let start = 0; start < distinct.length; start += TOGETHER) {
      const batch = distinct.slice(start, start + TOGETHER);
      const found = await outcomesTogether(
        batch.map(([, query]) => query),
        idOf,
      );
      batch.forEach(([key], at) => answers.set(key, found[at]!));
    }
    return keys.map((key) => answers.get(key)!);
  }

  /** What `_validate/query` says of Query DSL: how the engine reads it, or why it cannot. */
  async function validate(query: object) {
    type Verdict = { valid: boolean; error?: string; explanation?: string };
    type Answer = Verdict & { explanations?: Verdict[] };
    const answer = await request<Answer>('POST', `${url}/_validate/query?explain=true`, { query });
    return answer.explanations?.[0] ?? answer;
  }

  return { name, url, ids, outcomes, validate, remove };
}

/** The start of index names that no other test uses. */
export const uniquePrefix = () => `kql-query-bar-test-${randomUUID().slice(0, 8)}-`;

/** Runs `work` under other cluster settings, and puts them back. It takes a node of the tests' own. */
export async function withClusterSettings(settings: object, work: () => Promise<void>) {
  const put = (persistent: object) =>
    request('PUT', `${engineUrl()}/_cluster/settings`, { persistent });
  await put(settings);
  try {
    await work();
  } finally {
    await put(Object.fromEntries(Object.keys(settings).map((key) => [key, null])));
  }
}

/** Whether the launcher started the engine for this run, so that nothing else depends on it. */
export const isOwnEngine = Boolean(process.env.ENGINE_IS_OWN);
