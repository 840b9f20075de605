import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { ownNote } from '../checks/state.js';
import { rest } from '../effects.js';
import { areFieldsComing } from '../index-pattern.js';
import { SLOW_AFTER } from '../provider-call.js';
import { label } from '../settings.js';
import { Timer } from '../timer.js';

const LONGEST_WAIT = 2000;

/** Holds a submit back until the fields have come, since the DSL depends on their types. */
class FieldWait {
  #held: (() => void) | undefined;
  /** A provider that hangs costs one wait, and not one for each submit. */
  #hasGivenUp = false;
  readonly #timer = new Timer();

  constructor(readonly view: EditorView) {}

  /** Runs `submit` now, or in place of any other that waits. */
  run(submit: () => void): void {
    if (this.#hasGivenUp || !areFieldsComing(this.view.state)) {
      this.destroy();
      return submit();
    }
    if (!this.#held) this.#timer.start(SLOW_AFTER, () => this.#explain());
    this.#held = submit;
    this.view.dispatch({ effects: rest.of('command') });
  }

  update({ state }: ViewUpdate): void {
    if (areFieldsComing(state)) return;
    this.#hasGivenUp = false;
    // After the update, since a submit dispatches.
    if (this.#held) queueMicrotask(() => this.#release());
  }

  destroy(): void {
    this.#held = undefined;
    this.#timer.stop();
  }

  #explain(): void {
    this.view.dispatch({ effects: ownNote('loading', label(this.view.state, 'loadingFields')) });
    this.#timer.start(LONGEST_WAIT - SLOW_AFTER, () => {
      this.#hasGivenUp = true;
      this.#release();
    });
  }

  #release(): void {
    const submit = this.#held;
    this.destroy();
    submit?.();
  }
}

/** Makes a submit that comes before the fields wait briefly for them. */
export const fieldWait = ViewPlugin.fromClass(FieldWait);
