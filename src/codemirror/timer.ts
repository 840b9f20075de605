/** A timeout that can be started over, for debouncing. */
export class Timer {
  #id: ReturnType<typeof setTimeout> | undefined;

  /** Runs `callback` after a delay, in place of whatever was waiting. */
  start(milliseconds: number, callback: () => void): void {
    this.stop();
    this.#id = setTimeout(callback, milliseconds);
  }

  stop(): void {
    clearTimeout(this.#id);
  }
}
