import { isObject, parseJson, type JsonObject } from '../../query/json.js';
import { ElasticsearchError, partialError, replyError } from './error.js';

/** Where a cluster is and how to reach it. */
export interface ConnectionOptions {
  /** The cluster, or the application's proxy to it, such as `/api/search`. */
  url: string;
  /** Names of indices, aliases or data streams. They may have wildcards and commas. */
  index: string | readonly string[];
  /** Sent with every request. A function is asked each time, so that a token can be renewed. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Whether a browser sends cookies, as in `fetch`. */
  credentials?: RequestCredentials;
  /** Makes the requests in place of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** How long to wait for a reply, in milliseconds. Default 10,000. */
  timeout?: number;
}

/** Makes requests to the indices of one connection. */
export interface Client {
  /** The index names, joined by commas. */
  index: string;
  timeout: number;
  /** Posts `body`, or gets without one. Rejects with an `ElasticsearchError`, unless aborted. */
  request(endpoint: string, body: object | undefined, signal?: AbortSignal): Promise<JsonObject>;
}

/** Timers take a longer delay as none at all. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<Result>(
  work: Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

function indexNames(index: ConnectionOptions['index']): string[] {
  const names = String(index ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  // As a path, these would lead to every index, or out of the proxy's route.
  if (!names.length || names.some((name) => name === '.' || name === '..')) {
    throw new TypeError(`"${names.join(',')}" is not an index name. Give one such as "logs-*".`);
  }
  return names;
}

function parsed(text: string): JsonObject | undefined {
  const json = parseJson(text);
  return isObject(json) ? json : undefined;
}

/** Checks the options of a connection. It makes no request until it is asked to. */
export function createClient(options: ConnectionOptions): Client {
  const { url, credentials, headers: given } = options;
  if (typeof url !== 'string') throw new TypeError('The "url" of the cluster is missing.');
  const names = indexNames(options.index);
  const index = names.join(',');
  const base = `${url.trim().replace(/\/+$/, '')}/${names.map(encodeURIComponent).join(',')}`;
  const timeout = Math.min(Math.ceil(options.timeout ?? 10_000), LONGEST_DELAY);

  async function receive(
    address: string,
    init: RequestInit,
  ): Promise<{ response: Response; text: string }> {
    const { fetch: send = fetch } = options;
    try {
      const response = await send(address, init);
      return { response, text: await response.text() };
    } catch (cause) {
      // A browser does not tell a refused connection from a reply that CORS hides.
      const message = `Could not connect to ${url.replace(/\/\/[^/]*@/, '//')}. It refused the connection, is unreachable, or does not allow this origin (CORS).`;
      throw new ElasticsearchError('unreachable', message, { cause });
    }
  }

  async function exchange(
    endpoint: string,
    body: object | undefined,
    signal: AbortSignal,
  ): Promise<JsonObject> {
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (body && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const { response, text } = await receive(`${base}/${endpoint}`, {
      method: body ? 'POST' : 'GET',
      headers: Object.fromEntries(headers),
      body: body && JSON.stringify(body),
      credentials,
      // Following one would carry the headers to an address that nobody configured.
      redirect: 'manual',
      signal,
    });
    const reply = parsed(text);
    if (!response.ok || !reply) throw replyError(response, reply, index);
    const incomplete = partialError(reply, response.status);
    if (incomplete) throw incomplete;
    return reply;
  }

  async function request(
    endpoint: string,
    body: object | undefined,
    signal?: AbortSignal,
  ): Promise<JsonObject> {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const timer = setTimeout(() => {
      const message = `The request timed out: the cluster did not answer within ${timeout} ms.`;
      controller.abort(new ElasticsearchError('timeout', message));
    }, timeout);
    const forward = (): void => controller.abort(signal?.reason);
    signal?.addEventListener('abort', forward);
    try {
      // An injected `fetch` may ignore the signal.
      return await unlessAborted(exchange(endpoint, body, controller.signal), controller.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', forward);
    }
  }

  return { index, timeout, request };
}
