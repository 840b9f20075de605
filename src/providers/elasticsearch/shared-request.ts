import { unlessAborted } from './transport.js';

interface Attempt<Result> {
  result: Promise<Result>;
  controller: AbortController;
  waiting: number;
  /** When its result grows too old. It is set once there is one. */
  expiry?: number;
}

/**
 * Lets callers share one request, and keeps its result for `maxAge` milliseconds. A failure is not
 * kept. The request is aborted only when every caller has given up.
 */
export function sharedRequest<Result>(
  load: (signal: AbortSignal) => Promise<Result>,
  maxAge: number | ((result: Result) => number),
): (signal?: AbortSignal) => Promise<Result> {
  let current: Attempt<Result> | undefined;

  function start(): Attempt<Result> {
    const controller = new AbortController();
    return { result: load(controller.signal), controller, waiting: 0 };
  }

  return async (signal) => {
    signal?.throwIfAborted();
    if (current?.expiry !== undefined && Date.now() >= current.expiry) current = undefined;
    const attempt = (current ??= start());
    let hasLeft = false;
    // Runs on the abort event itself. Any later, and a new caller could join the aborted request.
    function leave(): void {
      if (hasLeft) return;
      hasLeft = true;
      if (--attempt.waiting > 0 || attempt.expiry !== undefined) return;
      attempt.controller.abort(signal?.reason);
      if (current === attempt) current = undefined;
    }
    attempt.waiting++;
    signal?.addEventListener('abort', leave);
    try {
      const result = await unlessAborted(attempt.result, signal);
      attempt.expiry ??= Date.now() + (typeof maxAge === 'number' ? maxAge : maxAge(result));
      return result;
    } finally {
      signal?.removeEventListener('abort', leave);
      leave();
    }
  };
}
