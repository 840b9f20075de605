import { parseJson } from '../../query/json.js';
import { ElasticsearchError } from './error.js';

/** How to reach a cluster, or the server in front of one. */
export interface TransportOptions {
  /** Its address. A relative one works in a browser. */
  url: string;
  /** Sent with every request. A function is asked each time, so that a token can be renewed. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Whether a browser sends cookies, as in `fetch`. */
  credentials?: RequestCredentials;
  /** Makes the requests in place of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** How long to wait for a reply, in milliseconds. Default 10,000. */
  timeout?: number;
}

/** A response, and its body if that is JSON. */
export interface Reply {
  response: Response;
  json: unknown;
}

/** Exchanges JSON over HTTP. */
export interface Transport {
  timeout: number;
  /** Posts `body`, or gets without one. Without a reply it rejects with an `ElasticsearchError`. */
  send(address: string, body: object | undefined, signal?: AbortSignal): Promise<Reply>;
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

/** Makes no request until it is asked to. Its messages call the other side `peer`. */
export function createTransport(options: TransportOptions, peer: 'cluster' | 'server'): Transport {
  const { url, credentials, headers: given } = options;
  if (typeof url !== 'string') throw new TypeError(`The "url" of the ${peer} is missing.`);
  const timeout = Math.min(Math.ceil(options.timeout ?? 10_000), LONGEST_DELAY);

  async function receive(address: string, init: RequestInit): Promise<Reply> {
    const { fetch: send = fetch } = options;
    try {
      const response = await send(address, init);
      return { response, json: parseJson(await response.text()) };
    } catch (cause) {
      // A browser does not tell a refused connection from a reply that CORS hides.
      const message = `Could not connect to ${url.replace(/\/\/[^/]*@/, '//')}. It refused the connection, is unreachable, or does not allow this origin (CORS).`;
      throw new ElasticsearchError('unreachable', message, { cause });
    }
  }

  async function exchange(
    address: string,
    body: object | undefined,
    signal: AbortSignal,
  ): Promise<Reply> {
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (body && !headers.has('content-type')) headers.set('content-type', 'application/json');
    return receive(address, {
      method: body ? 'POST' : 'GET',
      headers: Object.fromEntries(headers),
      body: body && JSON.stringify(body),
      credentials,
      // Following one would carry the headers to an address that nobody configured.
      redirect: 'manual',
      signal,
    });
  }

  const send: Transport['send'] = async (address, body, signal) => {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const timer = setTimeout(() => {
      const message = `The request timed out: the ${peer} did not answer within ${timeout} ms.`;
      controller.abort(new ElasticsearchError('timeout', message));
    }, timeout);
    const forward = (): void => controller.abort(signal?.reason);
    signal?.addEventListener('abort', forward);
    try {
      // An injected `fetch` may ignore the signal.
      return await unlessAborted(exchange(address, body, controller.signal), controller.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', forward);
    }
  };

  return { timeout, send };
}
