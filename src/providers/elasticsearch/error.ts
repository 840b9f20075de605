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

/** What `elasticsearchProvider` rejects with. The message names the cause, for people to read. */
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
  return reasonIn(firstOf(causes) ?? reason ?? inner ?? message ?? error ?? type);
}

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
  const { failed, total, failures } = isObject(body._shards) ? body._shards : ({} as JsonObject);
  if (failed) {
    return error(
      'shard-failure',
      explained(`${failed} of ${total} shards failed`, firstOf(failures)),
    );
  }
  if (body.failed_indices) {
    return error('shard-failure', explained('Some indices did not answer', firstOf(body.failures)));
  }
  return body.timed_out ? error('timeout', 'The search timed out on the cluster.') : undefined;
}

/** Whether the content of a search may be to blame. Too many clauses give a 500 on some versions. */
export function isRefusal(error: unknown): error is ElasticsearchError {
  if (!(error instanceof ElasticsearchError)) return false;
  return error.code === 'rejected' || error.code === 'shard-failure' || error.status === 500;
}
