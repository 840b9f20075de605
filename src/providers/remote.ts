import type { IndexPatternProvider } from '../index-pattern/provider.js';
import { isObject } from '../query/json.js';
import { ElasticsearchError, type ElasticsearchErrorCode } from './elasticsearch/error.js';
import { sharedRequest } from './elasticsearch/shared-request.js';
import { createTransport, type Reply, type TransportOptions } from './elasticsearch/transport.js';
import { FIELDS_MAX_AGE, patternMaxAge } from './elasticsearch/max-age.js';

type Provider = Required<IndexPatternProvider>;

/** The methods of a provider, by the names that they go by in a request. */
export type RemoteMethod = Exclude<keyof Provider, 'key'>;

/** Options of `remoteProvider`. */
export interface RemoteProviderOptions extends TransportOptions {
  /** Where the application serves its `providerHandler`, such as `/api/suggest`. */
  url: string;
  /** How long to wait for a reply, in milliseconds. Default 30,000. */
  timeout?: number;
  /** How long the list of fields is kept, in milliseconds. Default five minutes. */
  fieldsMaxAge?: number;
}

/** For replies that something in front of the handler gave. */
const CAUSES: Partial<Record<number, [ElasticsearchErrorCode, string]>> = {
  401: ['unauthorized', 'You are not signed in (401).'],
  403: ['forbidden', 'You have no permission to search here (403).'],
  413: ['rejected', 'The request is too large for the server (413).'],
  429: ['too-many-requests', 'The server is busy (429).'],
  504: ['timeout', 'The request timed out on its way to the server (504).'],
};

function failureIn({ response: { status, type }, json }: Reply): ElasticsearchError {
  const { code, message } = isObject(json) && isObject(json.error) ? json.error : Object();
  if (typeof code === 'string' && typeof message === 'string') {
    return new ElasticsearchError(code as ElasticsearchErrorCode, message, { status });
  }
  const known = CAUSES[status];
  if (known) return new ElasticsearchError(...known, { status });
  if (status >= 500) {
    return new ElasticsearchError('server-error', `The server failed (${status}).`, { status });
  }
  const cause =
    type === 'opaqueredirect' || (status >= 300 && status < 400)
      ? 'The reply is a redirect, perhaps to a sign-in page.'
      : `The reply (${status}) is not from a providerHandler. Check that the URL leads to one.`;
  return new ElasticsearchError('invalid-response', cause, { status });
}

/**
 * Suggests fields and values through the application's own server, where a `providerHandler`
 * answers. It rejects with an `ElasticsearchError`.
 *
 * @example
 * const provider = remoteProvider({ url: '/api/suggest' });
 *
 * @throws {TypeError} without a URL.
 */
export function remoteProvider(options: RemoteProviderOptions): Provider {
  const { url, timeout = 30_000, fieldsMaxAge = FIELDS_MAX_AGE } = options;
  const transport = createTransport({ ...options, timeout }, 'server');

  async function call<Method extends RemoteMethod>(
    method: Method,
    signal?: AbortSignal,
    request?: object,
  ): Promise<Awaited<ReturnType<Provider[Method]>>> {
    const reply = await transport.send(url, { method, request }, signal);
    const result = isObject(reply.json) ? reply.json.result : undefined;
    const list = method === 'getIndexPattern' && isObject(result) ? result.fields : result;
    if (!reply.response.ok || !Array.isArray(list)) throw failureIn(reply);
    return result as Awaited<ReturnType<Provider[Method]>>;
  }

  return {
    key: ['remote', options],
    getIndexPattern: sharedRequest(
      (signal) => call('getIndexPattern', signal),
      patternMaxAge(fieldsMaxAge),
    ),
    getFieldsWithData: sharedRequest((signal) => call('getFieldsWithData', signal), fieldsMaxAge),
    getValues: (request, signal) =>
      call('getValues', signal, { ...request, field: request.field.name }),
    count: (request, signal) => call('count', signal, request),
  };
}
