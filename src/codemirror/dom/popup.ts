/** The edges of something on screen. */
export type Edges = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** Where a popup goes. */
export interface Placement {
  /** The edges to stand under, or over if there is little room below. Without any, it is unseen. */
  anchor(): Edges | null;
  /** How it lines up with the anchor. `stretch` takes the anchor's width. */
  align: 'start' | 'end' | 'stretch';
  /** Whether it stands over the anchor while a small card has room there. */
  prefersAbove?: boolean;
}

const GAP = 4;
const ENOUGH_ROOM = 240;
/** No event tells that an ancestor moved, so an open popup looks this often. */
const FOLLOW_INTERVAL = 150;

/** Shows an element in the top layer, where no ancestor can clip it or shift it. */
export class Popup {
  #stopFollowing: (() => void) | undefined;
  #frame = 0;
  readonly #placement: Placement;

  constructor(
    readonly dom: HTMLElement,
    placement: Placement,
  ) {
    this.#placement = placement;
    dom.popover = 'manual';
    dom.hidden = true;
  }

  get isOpen(): boolean {
    return !!this.#stopFollowing;
  }

  /** Shows the element, or moves it if it is shown. */
  show(): void {
    const { dom } = this;
    const window = dom.ownerDocument.defaultView;
    if (!window || !dom.isConnected) return;
    // Once a frame, and after all that a key press writes, so that it costs no extra layout.
    const follow = (): void => {
      this.#frame ||= window.requestAnimationFrame(() => this.#place(window));
    };
    follow();
    if (this.isOpen) return;

    dom.hidden = false;
    // Without the popover API, as in jsdom, the element is still `position: fixed`.
    dom.showPopover?.();
    const interval = window.setInterval(follow, FOLLOW_INTERVAL);
    // Scroll events do not leave a shadow root.
    const targets = [window, dom.getRootNode()];
    for (const target of targets) target.addEventListener('scroll', follow, true);
    this.#stopFollowing = () => {
      window.clearInterval(interval);
      window.cancelAnimationFrame(this.#frame);
      for (const target of targets) target.removeEventListener('scroll', follow, true);
    };
  }

  hide(): void {
    if (!this.#stopFollowing) return;
    this.#stopFollowing();
    this.#stopFollowing = undefined;
    this.#frame = 0;
    if (this.dom.isConnected) this.dom.hidePopover?.();
    this.dom.hidden = true;
  }

  #place(window: Window): void {
    this.#frame = 0;
    const { style } = this.dom;
    const { align, anchor, prefersAbove } = this.#placement;
    const edges = anchor();
    style.visibility = edges ? '' : 'hidden';
    if (!edges) return;

    // The visual viewport leaves out an on-screen keyboard.
    const {
      offsetLeft = 0,
      offsetTop = 0,
      width = window.innerWidth,
      height = window.innerHeight,
    } = window.visualViewport ?? {};
    const below = offsetTop + height - edges.bottom;
    const above = edges.top - offsetTop;
    const isAbove =
      (prefersAbove && above > ENOUGH_ROOM / 2) || (below < ENOUGH_ROOM && above > below);
    if (align === 'stretch') style.width = `${edges.right - edges.left}px`;
    style.setProperty('--kql-room', `${(isAbove ? above : below) - 2 * GAP}px`);
    style.top = `${isAbove ? edges.top - GAP : edges.bottom + GAP}px`;
    style.translate = isAbove ? '0 -100%' : '';

    const { offsetWidth } = this.dom;
    const isRtl = window.getComputedStyle(this.dom).direction === 'rtl';
    const left = (align === 'end') === isRtl ? edges.left : edges.right - offsetWidth;
    style.left = `${Math.max(offsetLeft, Math.min(left, offsetLeft + width - offsetWidth))}px`;
  }
}
