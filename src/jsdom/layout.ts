function fillIn(target: object, name: string, value: unknown): void {
  if (!(name in target))
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

/** Adds the measurements that CodeMirror takes and jsdom lacks. Everything has no size. */
export function stubLayout(): void {
  const { documentElement } = document;
  fillIn(Range.prototype, 'getClientRects', () => documentElement.getClientRects());
  fillIn(Range.prototype, 'getBoundingClientRect', () => documentElement.getBoundingClientRect());
  fillIn(Document.prototype, 'elementFromPoint', () => null);
}
