import { follow, visibleEdges } from './follow.js';

const GAP = 4;
const ENOUGH_ROOM = 240;

/** The edge of its anchor that a popup lines up with. */
type Side = 'start' | 'end';

function place(dom: HTMLElement, anchor: Element, side: Side): void {
  const { style } = dom;
  const edges = anchor.getBoundingClientRect();
  const screen = visibleEdges(dom);
  const below = screen.bottom - edges.bottom;
  const above = edges.top - screen.top;
  const isAbove = below < ENOUGH_ROOM && above > below;
  style.maxHeight = `${(isAbove ? above : below) - 2 * GAP}px`;
  style.top = `${isAbove ? edges.top - GAP : edges.bottom + GAP}px`;
  style.translate = isAbove ? '0 -100%' : '';

  const { offsetWidth } = dom;
  const isAtLeft = (getComputedStyle(dom).direction === 'rtl') === (side === 'end');
  const left = isAtLeft ? edges.left : edges.right - offsetWidth;
  style.left = `${Math.max(screen.left, Math.min(left, screen.right - offsetWidth))}px`;
}

/**
 * Shows a panel in the top layer, where no ancestor can clip it or shift it. It stands under
 * `anchor`, or over it if there is little room below. Returns a way to hide it.
 */
export function showPopup(dom: HTMLElement, anchor: Element, side: Side = 'end'): () => void {
  dom.popover = 'manual';
  // Without the popover API, as in jsdom, the element is still `position: fixed`.
  dom.showPopover?.();
  place(dom, anchor, side);
  const stopFollowing = follow(dom, () => place(dom, anchor, side));
  return () => {
    stopFollowing();
    if (dom.isConnected) dom.hidePopover?.();
  };
}
