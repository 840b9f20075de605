import { Timer } from './timer.js';

/** Why there is no answer from the provider yet. */
export type ProviderStatus = { kind: 'slow' } | { kind: 'failed'; cause: string };

/** What came of a call. `slow` is followed by one of the others. */
export type Outcome<Answer> = { answer: Answer } | { status: ProviderStatus };

/** A reply that takes less than this is not worth a status. */
export const SLOW_AFTER = 400;

/** Runs one call to the provider at a time. A call that was replaced or stopped reports nothing. */
export class ProviderCall<Answer> {
  #controller: AbortController | undefined;
  readonly #timer = new Timer();

  /** Aborts the current call and starts another, after `delay` milliseconds if that is given. */
  start(
    ask: (signal: AbortSignal) => Promise<Answer>,
    report: (outcome: Outcome<Answer>) => void,
    delay = 0,
  ): void {
    this.stop();
    const { signal } = (this.#controller = new AbortController());
    const run = async (): Promise<void> => {
      if (signal.aborted) return;
      this.#timer.start(SLOW_AFTER, () => report({ status: { kind: 'slow' } }));
      let outcome: Outcome<Answer>;
      try {
        outcome = { answer: await ask(signal) };
      } catch (error) {
        const cause = error instanceof Error ? error.message : '';
        outcome = { status: { kind: 'failed', cause } };
      }
      if (signal.aborted) return;
      this.#timer.stop();
      this.#controller = undefined;
      report(outcome);
    };
    // Never at once: the editor is mid-update, and StrictMode is about to discard its first one.
    if (delay) this.#timer.start(delay, run);
    else queueMicrotask(run);
  }

  stop(): void {
    this.#timer.stop();
    this.#controller?.abort();
  }
}
