import { randomUUID } from 'node:crypto';
import { EngineError, loadIndex, request, type IndexContent } from '../launcher/client.js';

/** The URL of the engine under test. Without one, engine tests fail; they are never skipped. */
export function engineUrl(): string {
  const url = process.env.ENGINE_URL;
  if (!url) throw new Error('ENGINE_URL is not set. Run engine tests with `npm run test:engine`.');
  return url.replace(/\/+$/, '');
}

/** The kind and version of the engine under test. */
export async function engineVersion() {
  type About = { version: { distribution?: string; number: string } };
  const { version } = await request<About>('GET', engineUrl());
  return { isOpenSearch: version.distribution === 'opensearch', number: version.number };
}

/** The sorted ids that a query finds, or why the engine refuses it. */
export type Outcome = { ids: string[]; error?: undefined } | { ids?: undefined; error: string };

interface SearchAnswer {
  hits?: { hits: { _id: string }[] };
  error?: { reason: string; root_cause?: { reason: string }[] };
}

const BATCH = 100;

/** Sorts ids so that `2` comes before `10`. */
export const sortIds = (ids: string[]) =>
  ids.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));

function outcomeOf({ hits, error }: SearchAnswer): Outcome {
  if (error) return { error: error.root_cause?.[0]?.reason ?? error.reason };
  return { ids: sortIds(hits!.hits.map((hit) => hit._id)) };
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

  /** Runs many queries, in a few requests. */
  async function outcomes(queries: readonly object[]): Promise<Outcome[]> {
    const size = content.documents.length;
    const answers: SearchAnswer[][] = [];
    for (let start = 0; start < queries.length; start += BATCH) {
      const lines = queries
        .slice(start, start + BATCH)
        .flatMap((query) => [{}, { query, size, _source: false }]);
      type Answer = { responses: SearchAnswer[] };
      answers.push((await request<Answer>('POST', `${url}/_msearch`, lines)).responses);
    }
    return answers.flat().map(outcomeOf);
  }

  /** The sorted ids that Query DSL finds. It throws if the engine refuses the query. */
  async function ids(query: object): Promise<string[]> {
    const [outcome] = await outcomes([query]);
    if (!outcome!.ids) throw new EngineError(outcome!.error);
    return outcome!.ids;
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
