import { isObject, type JsonObject } from '../../query/json.js';

/** Why a request to a cluster failed. */
export type ElasticsearchErrorCode =
  | 'unauthorized'
  | 'forbidden'
  | 'index-not-found'
  | 'too-many-requests'
  | 'timeout'
  | 'shard-failure'
  | 'invalid-response'
  | 'unreachable'
  | 'rejected'
  | 'server-error';

/** What `elasticsearchProvider` and `remoteProvider` reject with. The message names the cause, for people to read. */
export class ElasticsearchError extends Error {
  override readonly name = 'ElasticsearchError';
  readonly code: ElasticsearchErrorCode;
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined;

  constructor(
    code: ElasticsearchErrorCode,
    message: string,
    details: { status?: number; cause?: unknown } = {},
  ) {
    super(message, details);
    this.code = code;
    this.status = details.status;
  }
}

const MAX_REASON_LENGTH = 300;

const firstOf = (list: unknown): unknown => (Array.isArray(list) ? list[0] : undefined);

/** The engine's own words for a failure, from the root cause if it gives one. */
function reasonIn(failure: unknown): string | undefined {
  if (typeof failure === 'string') return failure.slice(0, MAX_REASON_LENGTH);
  if (!isObject(failure)) return undefined;
  const { root_cause: causes, reason, error, failure: inner, message, type } = failure;
  const root = firstOf(causes);
  const own = reasonIn(root ?? (reason || undefined) ?? inner ?? message ?? error);
  // Without a root cause, the outer reason only names the phase of the search that failed.
  const deeper = root ? undefined : reasonIn(failure.caused_by);
  if (!deeper || own?.includes(deeper)) return own ?? reasonIn(type);
  return own ? `${own}: ${deeper}` : deeper;
}

const mentions = (body: unknown, type: RegExp): boolean => type.test(JSON.stringify(body) ?? '');

function explained(summary: string, failure: unknown): string {
  const reason = reasonIn(failure);
  return reason ? `${summary}: ${reason}` : `${summary}.`;
}

/** The error for a name, or a wildcard, that no index has. */
export function missingIndex(index: string, status?: number): ElasticsearchError {
  return new ElasticsearchError('index-not-found', `No index matches "${index}".`, { status });
}

function causeOf(status: number, index: string): [ElasticsearchErrorCode, string] | undefined {
  switch (status) {
    case 401:
      return ['unauthorized', 'The credentials are missing or wrong (401 Unauthorized)'];
    case 403:
      return ['forbidden', `This user has no permission to read "${index}" (403 Forbidden)`];
    case 404:
      return ['index-not-found', `The index "${index}" was not found at this URL (404)`];
    case 408:
    case 504:
      return ['timeout', `The request timed out on its way to the cluster (${status})`];
    case 429:
      return ['too-many-requests', 'The cluster is busy (429 Too Many Requests)'];
    default:
      return undefined;
  }
}

/** The error for a reply that is not a success in JSON. `body` is missing if it is not JSON. */
export function replyError(
  { status, type }: Pick<Response, 'status' | 'type'>,
  body: JsonObject | undefined,
  index: string,
): ElasticsearchError {
  const error = (code: ElasticsearchErrorCode, summary: string): ElasticsearchError =>
    new ElasticsearchError(code, explained(summary, body), { status, cause: body });
  if (status === 403 && mentions(body, /"cluster_block_exception"/)) {
    return error('forbidden', `A block on the cluster keeps "${index}" from being read`);
  }
  const known = causeOf(status, index);
  if (known) return error(...known);
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return error('invalid-response', 'The reply is a redirect, perhaps to a sign-in page');
  }
  if (!body) {
    const summary = `The reply (${status}) is not JSON. Check that the URL leads to the cluster`;
    return error('invalid-response', summary);
  }
  return status < 500
    ? error('rejected', `The cluster rejected the request (${status})`)
    : error('server-error', `The cluster failed (${status})`);
}

/** The error for a reply that says "200 OK" but lacks the answers of some shards or indices. */
export function partialError(body: JsonObject, status: number): ElasticsearchError | undefined {
  const error = (code: ElasticsearchErrorCode, message: string): ElasticsearchError =>
    new ElasticsearchError(code, message, { status, cause: body });
  const shards: JsonObject = isObject(body._shards) ? body._shards : {};
  const { total, successful, failures } = shards;
  // Older engines count a shard that is not assigned as neither successful nor failed.
  const failed = shards.failed || Number(total) - Number(successful);
  if (Number(failed) > 0) {
    return error(
      'shard-failure',
      explained(`${failed} of ${total} shards failed`, firstOf(failures)),
    );
  }
  if (body.failed_indices) {
    return error('shard-failure', explained('Some indices did not answer', firstOf(body.failures)));
  }
  if (isObject(body._clusters) && body._clusters.skipped) {
    return error('shard-failure', 'A remote cluster did not answer.');
  }
  return body.timed_out ? error('timeout', 'The search timed out on the cluster.') : undefined;
}

/** Whether the content of a search may be to blame. Too many clauses give a 500 on some versions. */
export function isRefusal(error: unknown): error is ElasticsearchError {
  if (!(error instanceof ElasticsearchError)) return false;
  return error.code === 'rejected' || error.code === 'shard-failure' || error.status === 500;
}

/** Whether some data was out of reach or out of time, which a looser search would not change. */
export function isOutage({ code, cause }: ElasticsearchError): boolean {
  if (code !== 'shard-failure' || !isObject(cause)) return code === 'timeout';
  const failures = isObject(cause._shards) ? cause._shards.failures : undefined;
  return !failures || mentions(failures, /"(no_shard_available|node_|\w*connect_)\w*exception"/);
}

/** Is told why a reply that was used lacks some of the data. */
export type OnPartial = (cause: ElasticsearchError) => void;

/** The reply to a request, also if it lacks some shards or indices. `gap` then says why. */
export async function partialReply(
  request: Promise<JsonObject>,
): Promise<{ reply: JsonObject; gap?: ElasticsearchError }> {
  try {
    return { reply: await request };
  } catch (error) {
    const isPartial = error instanceof ElasticsearchError && error.status === 200;
    if (isPartial && error.code !== 'invalid-response' && isObject(error.cause)) {
      return { reply: error.cause, gap: error };
    }
    throw error;
  }
}
