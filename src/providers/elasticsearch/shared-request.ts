import { unlessAborted } from './client.js';

interface Attempt<Result> {
  result: Promise<Result>;
  controller: AbortController;
  waiting: number;
  /** When it succeeded. */
  time?: number;
}

/**
 * Lets callers share one request, and keeps its result for `maxAge` milliseconds. A failure is not
 * kept. The request is aborted only when every caller has given up.
 */
export function sharedRequest<Result>(
  load: (signal: AbortSignal) => Promise<Result>,
  maxAge: number,
): (signal?: AbortSignal) => Promise<Result> {
  let current: Attempt<Result> | undefined;

  function start(): Attempt<Result> {
    const controller = new AbortController();
    return { result: load(controller.signal), controller, waiting: 0 };
  }

  return async (signal) => {
    signal?.throwIfAborted();
    if (current?.time !== undefined && Date.now() - current.time >= maxAge) current = undefined;
    const attempt = (current ??= start());
    let hasLeft = false;
    // It must run within the abort itself, or a caller that starts anew would join a dead request.
    function leave(): void {
      if (hasLeft) return;
      hasLeft = true;
      if (--attempt.waiting > 0 || attempt.time !== undefined) return;
      attempt.controller.abort(signal?.reason);
      if (current === attempt) current = undefined;
    }
    attempt.waiting++;
    signal?.addEventListener('abort', leave);
    try {
      const result = await unlessAborted(attempt.result, signal);
      attempt.time ??= Date.now();
      return result;
    } finally {
      signal?.removeEventListener('abort', leave);
      leave();
    }
  };
}
