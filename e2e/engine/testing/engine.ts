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

/** Sorts ids so that `2` comes before `10`. */
const sortIds = (ids: string[]) => ids.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));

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

  /** The sorted ids that Query DSL finds. It throws if the engine refuses the query. */
  async function ids(query: object): Promise<string[]> {
    const body = { query, size: content.documents.length, _source: false };
    type Answer = { hits?: { hits: { _id: string }[] } };
    const { hits } = await request<Answer>(
      'POST',
      `${url}/_search?filter_path=hits.hits._id`,
      body,
    );
    return sortIds(hits?.hits.map((hit) => hit._id) ?? []);
  }

  const answers = new Map<string, Promise<Outcome>>();

  /** Runs many queries, each once. With `_msearch`, one malformed query would fail them all. */
  const outcomes = (queries: readonly object[]) =>
    inBatches(queries, (query) => {
      const key = JSON.stringify(query);
      const answer = answers.get(key) ?? ids(query).then((ids): Outcome => ({ ids }), refusalOf);
      answers.set(key, answer);
      return answer;
    });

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
