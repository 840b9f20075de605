import { isObject, type JsonObject } from '../../query/json.js';
import { partialError, replyError } from './error.js';
import { createTransport, type TransportOptions } from './transport.js';

/** Where a cluster is and how to reach it. */
export interface ConnectionOptions extends TransportOptions {
  /** Names of indices, aliases or data streams. They may have wildcards and commas. */
  index: string | readonly string[];
}

/** Makes requests to the indices of one connection. */
export interface Client {
  /** The index names, joined by commas. */
  index: string;
  timeout: number;
  /** Posts `body`, or gets without one. Rejects with an `ElasticsearchError`, unless aborted. */
  request(endpoint: string, body: object | undefined, signal?: AbortSignal): Promise<JsonObject>;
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

/** Checks the options of a connection. It makes no request until it is asked to. */
export function createClient(options: ConnectionOptions): Client {
  const { timeout, send } = createTransport(options, 'cluster');
  const names = indexNames(options.index);
  const index = names.join(',');
  const path = names.map(encodeURIComponent).join(',');
  const base = `${options.url.trim().replace(/\/+$/, '')}/${path}`;

  const request: Client['request'] = async (endpoint, body, signal) => {
    const { response, json } = await send(`${base}/${endpoint}`, body, signal);
    const reply = isObject(json) ? json : undefined;
    if (!response.ok || !reply) throw replyError(response, reply, index);
    const incomplete = partialError(reply, response.status);
    if (incomplete) throw incomplete;
    return reply;
  };

  return { index, timeout, request };
}
