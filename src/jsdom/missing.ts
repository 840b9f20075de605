function fillIn(target: object, name: string, value: unknown): void {
  if (name in target) return;
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

/** Adds what the package uses and jsdom lacks. Whatever is there already stays. */
export function addMissingApis(): void {
  // CodeMirror measures its text. Here nothing has a size.
  const { documentElement } = document;
  fillIn(Range.prototype, 'getClientRects', () => documentElement.getClientRects());
  fillIn(Range.prototype, 'getBoundingClientRect', () => documentElement.getBoundingClientRect());
  fillIn(Document.prototype, 'elementFromPoint', () => null);

  // The jsdom of Jest 29 lacks this, and providers call it.
  fillIn(AbortSignal.prototype, 'throwIfAborted', function (this: AbortSignal) {
    if (this.aborted) throw this.reason;
  });

  // Saved queries and the filter editor open in a dialog.
  fillIn(HTMLDialogElement.prototype, 'showModal', function (this: HTMLDialogElement) {
    this.open = true;
  });
  fillIn(HTMLDialogElement.prototype, 'close', function (this: HTMLDialogElement) {
    if (!this.open) return;
    this.open = false;
    this.dispatchEvent(new Event('close'));
  });
}
