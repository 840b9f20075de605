import { Compartment, type Extension } from '@codemirror/state';
import {
  ViewPlugin,
  repositionTooltips,
  showTooltip,
  tooltips,
  type EditorView,
  type Rect,
} from '@codemirror/view';
import { element } from './dom/element.js';
import { follow, visibleEdges } from './dom/follow.js';
import { settings } from './settings.js';

/** Under a bar that is narrower than this, tooltips stand out past its end. */
const NARROWEST = 320;
/** The styles move the list off its line and clear of the frame by up to this much. */
const CLEARANCE = 20;

/** In a narrow bar the buttons stand under the text, and the list must leave them free. */
function heightOfButtons({ dom }: EditorView): number {
  const text = dom.getBoundingClientRect();
  const buttons = dom.closest('.kql-box')?.querySelector('.kql-controls')?.getBoundingClientRect();
  return buttons && buttons.top >= text.bottom - 1 ? buttons.height : 0;
}

/** Tooltips keep to the width of the bar. */
function spaceOf(view: EditorView): Rect {
  const screen = visibleEdges(view.dom);
  const bar = (view.state.facet(settings).container ?? view.dom).getBoundingClientRect();
  const width = Math.min(Math.max(bar.width, NARROWEST), screen.right - screen.left);
  const left = Math.max(screen.left, Math.min(bar.left, screen.right - width));
  return {
    left,
    right: left + width,
    top: screen.top + CLEARANCE,
    bottom: screen.bottom - CLEARANCE - heightOfButtons(view),
  };
}

/** Each editor has a layer of its own, which it puts here once it has made it. */
const parent = new Compartment();

const layer = ViewPlugin.define((view: EditorView) => {
  const dom = element('div', 'kql-layer');
  // jsdom hides a popover, and has no way to show it.
  if ('showPopover' in (dom as object)) dom.popover = 'manual';
  let stopFollowing: (() => void) | undefined;
  let isDestroyed = false;

  function fit(): void {
    const { left, right } = spaceOf(view);
    dom.style.setProperty('--kql-room', `${right - left}px`);
    dom.style.setProperty('--kql-buttons', `${heightOfButtons(view)}px`);
  }

  // Shown anew for each run of tooltips, so that it stands over a dialog that opened meanwhile.
  function show(): void {
    dom.showPopover?.();
    fit();
    stopFollowing = follow(dom, () => {
      fit();
      repositionTooltips(view);
    });
  }

  function hide(): void {
    stopFollowing?.();
    stopFollowing = undefined;
    if (dom.isConnected) dom.hidePopover?.();
  }

  view.dom.append(dom);
  // An editor cannot dispatch while it is being built.
  queueMicrotask(() => {
    const config = tooltips({ parent: dom, tooltipSpace: spaceOf });
    if (!isDestroyed) view.dispatch({ effects: parent.reconfigure(config) });
  });
  return {
    update({ state }) {
      const isNeeded = dom.isConnected && state.facet(showTooltip).some(Boolean);
      if (isNeeded && !stopFollowing) show();
      else if (!isNeeded && stopFollowing) hide();
    },
    destroy() {
      isDestroyed = true;
      if (stopFollowing) hide();
      dom.remove();
    },
  };
});

/** Puts the list and the hover cards in the top layer, where no ancestor can clip them or shift them. */
export const tooltipLayer: Extension = [parent.of([]), layer];
