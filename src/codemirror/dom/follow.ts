import type { Rect } from '@codemirror/view';

/** No event tells that an ancestor moved, so an open popup looks this often. */
const INTERVAL = 150;

/** Calls `onMove` whenever an element may have moved on screen. Returns a way to stop. */
export function follow(dom: HTMLElement, onMove: () => void): () => void {
  const window = dom.ownerDocument.defaultView;
  const interval = window?.setInterval(onMove, INTERVAL);
  // Scroll events do not leave a shadow root.
  const targets = [window, dom.getRootNode()];
  for (const target of targets) target?.addEventListener('scroll', onMove, true);
  return () => {
    window?.clearInterval(interval);
    for (const target of targets) target?.removeEventListener('scroll', onMove, true);
  };
}

/** The edges of the part of the page that can be seen, which leaves out an on-screen keyboard. */
export function visibleEdges({ ownerDocument }: HTMLElement): Rect {
  const { clientWidth, clientHeight } = ownerDocument.documentElement;
  const {
    offsetLeft: left = 0,
    offsetTop: top = 0,
    width = clientWidth,
    height = clientHeight,
  } = ownerDocument.defaultView?.visualViewport ?? {};
  return { left, top, right: left + width, bottom: top + height };
}
