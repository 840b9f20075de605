import { currentCompletions } from '@codemirror/autocomplete';
import { ViewPlugin, type Command, type EditorView, type ViewUpdate } from '@codemirror/view';
import { offerField } from './state.js';

/**
 * CodeMirror's list ignores keys for a moment while it opens or waits for a host's source. Down and
 * Enter in that moment would submit a half-typed query, so they are held until the rows are there.
 */
class EarlyKeys {
  private held: Command[] = [];

  constructor(readonly view: EditorView) {}

  isHolding(): boolean {
    return this.held.length > 0;
  }

  /** Holds a command if rows are on their way. Returns whether they are. */
  hold(command: Command): boolean {
    const areComing = !!this.view.state.field(offerField)?.rows.length;
    if (areComing) this.held.push(command);
    return areComing;
  }

  /** Runs the held commands once the list takes keys. */
  release(): void {
    if (!this.isHolding() || !currentCompletions(this.view.state).length) return;
    for (const command of this.held.splice(0)) command(this.view);
  }

  update({ state, docChanged }: ViewUpdate): void {
    if (docChanged || !state.field(offerField)?.rows.length) this.held = [];
  }
}

/** Holds the keys that come before the list does. */
export const earlyKeys = ViewPlugin.fromClass(EarlyKeys);
