import type { QueryDsl } from '../../dsl/query-dsl.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { JsonObject } from '../../query/json.js';
import type { Client } from './client.js';

/** What every search of a provider is held to. */
export interface Scope {
  /** Gives the conditions that each document must meet, or rejects. */
  conditions(signal?: AbortSignal): Promise<QueryDsl[]>;
  runtimeMappings?: IndexPattern['runtimeMappings'];
}

/** A client that passes over missing and closed indices, and may read hidden ones. */
export function overOpenIndices(client: Client, allowHidden = false): Client {
  const parameters = `ignore_unavailable=true${allowHidden ? '&expand_wildcards=open,hidden' : ''}`;
  return {
    ...client,
    request: (endpoint, body, signal) =>
      client.request(`${endpoint}${endpoint.includes('?') ? '&' : '?'}${parameters}`, body, signal),
  };
}

/** A client that adds a scope to every search, so that no retry or later feature can leave it out. */
export function scoped(client: Client, { conditions, runtimeMappings = {} }: Scope): Client {
  return {
    ...client,
    async request(endpoint, body, signal) {
      const { query, ...rest }: JsonObject = { ...body };
      const required = await conditions(signal);
      const whole = {
        ...rest,
        query: required.length ? { bool: { filter: [...required, query ?? []].flat() } } : query,
        ...(Object.keys(runtimeMappings).length > 0 && { runtime_mappings: runtimeMappings }),
      };
      return client.request(endpoint, whole, signal);
    },
  };
}
