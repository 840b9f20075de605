/**
 * Offers each Escape to `close` before anything else in the page of an element. If that returns
 * true, the key goes no further. Returns a way to stop.
 */
export function takeEscape(element: Element, close: () => boolean): () => void {
  // Some dialogs, such as Radix's, take the key on the document before it reaches its target.
  const window = element.ownerDocument.defaultView;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !close()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  window?.addEventListener('keydown', onKeyDown, true);
  return () => window?.removeEventListener('keydown', onKeyDown, true);
}
