import { guardOf } from '../check/policy-guard.js';
import type { Policy } from '../dsl/options.js';
import {
  ElasticsearchError,
  type ElasticsearchErrorCode,
} from '../providers/elasticsearch/error.js';
import {
  elasticsearchProviders,
  type ElasticsearchProviderOptions,
} from '../providers/elasticsearch/provider.js';
import type { RemoteMethod } from '../providers/remote.js';
import type { Filter } from '../query/filter.js';
import { isObject, type JsonObject } from '../query/json.js';
import { Answers } from './answers.js';
import { BadRequest } from './limits.js';
import { countRequest, readBody, valueRequest } from './read.js';

/** What one user may see. */
export interface Access {
  /** Only documents that match these are read, such as those of the user's tenant. */
  requiredFilters?: readonly Filter[];
  /** Hides the fields that it forbids, and holds the user's clauses and filters to its rules. */
  policy?: Policy;
}

/** Options of `providerHandler`. */
export interface ProviderHandlerOptions extends ElasticsearchProviderOptions {
  /** Says what the sender of a request may see. `null` gives a 401. It must not read the body. */
  authorize(request: Request): Access | null | Promise<Access | null>;
  /** Is given each failure whole, with the engine's text that the client does not get. Default `console.error`. */
  onError?(error: unknown, request: Request): void;
  /** Whether to read `_mapping` for aliases and copies. Default: when a policy has `allowedFields`. */
  readMapping?: boolean;
}

type Ask = (answers: Answers, signal: AbortSignal) => unknown;

/** Each reads its argument at once, so that a bad request costs the cluster nothing. */
const METHODS: Record<RemoteMethod, (argument: unknown) => Ask> = {
  getIndexPattern: () => (answers) => answers.getIndexPattern(),
  getFieldsWithData: () => (answers, signal) => answers.getFieldsWithData(signal),
  getValues(argument) {
    const request = valueRequest(argument, 'request');
    return (answers, signal) => answers.getValues(request, signal);
  },
  count(argument) {
    const request = countRequest(argument, 'request');
    return (answers, signal) => answers.count(request, signal);
  },
};

/** What a client is told of a failure of the cluster. The engine's text can hold other users' data. */
const CLUSTER_FAILURES: Record<ElasticsearchErrorCode, [status: number, message: string]> = {
  unauthorized: [502, 'The cluster did not accept the credentials of the server.'],
  forbidden: [502, 'The cluster does not let the server read the index.'],
  'index-not-found': [502, 'The index was not found.'],
  'too-many-requests': [429, 'The cluster is busy.'],
  timeout: [504, 'The cluster did not answer in time.'],
  'shard-failure': [502, 'Some of the data could not be searched.'],
  'invalid-response': [502, 'The server could not read the reply of the cluster.'],
  unreachable: [502, 'The server could not reach the cluster.'],
  rejected: [502, 'The cluster rejected the search.'],
  'server-error': [502, 'The cluster failed.'],
};

function reply(status: number, body: object): Response {
  // Each answer is for one user alone.
  const headers = { 'cache-control': 'no-store', ...(status === 405 && { allow: 'POST' }) };
  return Response.json(body, { status, headers });
}

const failure = (status: number, code: ElasticsearchErrorCode, message: string): Response =>
  reply(status, { error: { code, message } });

function failureOf(error: unknown): Response {
  if (!(error instanceof ElasticsearchError)) {
    return failure(500, 'server-error', 'The server failed.');
  }
  const [status, message] = CLUSTER_FAILURES[error.code];
  // It is not the user who lacks permission, and signing in again would not help.
  const isOwn = error.code === 'unauthorized' || error.code === 'forbidden';
  return failure(status, isOwn ? 'server-error' : error.code, message);
}

function askOf({ method, request }: JsonObject): Ask {
  if (typeof method === 'string' && Object.hasOwn(METHODS, method)) {
    return METHODS[method as RemoteMethod](request);
  }
  throw new BadRequest(`"method" must be one of ${Object.keys(METHODS).join(', ')}.`);
}

/** A mistake here would otherwise give the user everything. */
function checkAccess(access: Access): void {
  const isPlain = isObject(access) && !(access instanceof Response);
  const keys = Object.keys(access);
  const isAccess = !keys.length || keys.includes('requiredFilters') || keys.includes('policy');
  if (!isPlain || !isAccess) {
    throw new TypeError('"authorize" must give { requiredFilters, policy } or null.');
  }
  const { policy }: Access = access;
  if (policy !== undefined && typeof policy?.review !== 'function') {
    throw new TypeError('The "policy" that "authorize" gives must come from createPolicy.');
  }
}

/**
 * Answers a `remoteProvider` from a cluster, within what `authorize` allows each user. It takes no
 * Query DSL, script, index name or field definition from the client.
 *
 * @example
 * export const POST = providerHandler({
 *   url: 'https://search.internal:9200',
 *   index: 'logs-*',
 *   async authorize(request) {
 *     const user = await signedInUser(request);
 *     return user && { requiredFilters: [phraseFilter('tenant', user.tenant)] };
 *   },
 * });
 *
 * @throws {TypeError} without a URL, an index name or `authorize`.
 */
export function providerHandler(
  options: ProviderHandlerOptions,
): (request: Request) => Promise<Response> {
  const { onError = (error) => console.error(error) } = options;
  if (typeof options.authorize !== 'function') {
    throw new TypeError('"authorize" is missing. To let everyone see everything, pass () => ({}).');
  }
  const plain = elasticsearchProviders(options);
  const mapped = elasticsearchProviders({ ...options, readMapping: options.readMapping ?? true });

  async function answer(request: Request): Promise<Response> {
    const access = await options.authorize(request);
    if (!access)
      return failure(401, 'unauthorized', 'You are not signed in, or may not search here.');
    checkAccess(access);
    if (request.method !== 'POST')
      throw new BadRequest('Send a POST, as remoteProvider does.', 405);
    const ask = askOf(await readBody(request));

    const { requiredFilters, policy } = access;
    const provider = (guardOf(policy, undefined) ? mapped : plain)(requiredFilters);
    const pattern = await provider.getIndexPattern(request.signal);
    const result = await ask(new Answers(provider, pattern, policy, options), request.signal);
    return reply(200, { result });
  }

  return async (request) => {
    try {
      return await answer(request);
    } catch (error) {
      if (error instanceof BadRequest) return failure(error.status, 'rejected', error.message);
      // The bar aborts a request at each key, which is no failure.
      if (!request.signal.aborted) onError(error, request);
      return failureOf(error);
    }
  };
}
