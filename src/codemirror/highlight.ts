import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import type { Span } from '../query/query.js';
import { getQuery, isLong } from './query-state.js';
import type { Role } from './roles.js';
import { Timer } from './timer.js';
import { tokenize } from './tokenize.js';
import { treeField, treeOf } from './tree.js';

/** How many characters are coloured on each side of those on screen. */
const MARGIN = 300;
const REMEASURE_DELAY = 100;

const marks: Partial<Record<Role, Decoration>> = {};

const markOf = (role: Role): Decoration =>
  (marks[role] ??= Decoration.mark({ class: `kql-${role}` }));

function spanOnScreen(view: EditorView): Span {
  const { left, right, top, bottom } = view.scrollDOM.getBoundingClientRect();
  const screenBottom = view.dom.ownerDocument.defaultView?.innerHeight ?? bottom;
  return {
    from: view.posAtCoords({ x: left, y: Math.max(top, 0) }, false),
    to: view.posAtCoords({ x: right, y: Math.min(bottom, screenBottom) }, false),
  };
}

/**
 * CodeMirror draws some 20,000 characters of a long line, and its own highlighter would lay out
 * thousands of spans for them on each key press. This one colours little more than can be seen.
 */
class Highlighter {
  decorations: DecorationSet;
  private window: Span = { from: 0, to: 0 };
  private hasMoved = false;
  private readonly timer = new Timer();

  constructor(private readonly view: EditorView) {
    this.decorations = this.build();
    this.followScreen(0);
  }

  update({ state, startState, changes, docChanged, geometryChanged }: ViewUpdate): void {
    const { from, to } = this.window;
    if (docChanged) this.window = { from: changes.mapPos(from), to: changes.mapPos(to, 1) };
    // An edit that brings in much new text, such as a paste, would stretch the window over it.
    if (this.window.to - this.window.from > to - from + MARGIN)
      this.window.to = this.window.from + to - from;
    if (docChanged || geometryChanged) this.followScreen(REMEASURE_DELAY);
    const hasNewTree = treeOf(state) !== startState.field(treeField, false);
    if (this.hasMoved || hasNewTree) this.decorations = this.build();
  }

  followScreen(delay: number): void {
    if (!isLong(this.view.state)) return;
    this.timer.start(delay, () => {
      const { from, to } = spanOnScreen(this.view);
      if (from >= this.window.from && to <= this.window.to) return;
      const end = Math.min(to + MARGIN, this.view.state.doc.length);
      this.window = { from: Math.max(from - MARGIN, 0), to: end };
      this.hasMoved = true;
      this.view.dispatch();
    });
  }

  destroy(): void {
    this.timer.stop();
  }

  private build(): DecorationSet {
    const { state } = this.view;
    if (!isLong(state)) this.window = { from: 0, to: state.doc.length };
    this.hasMoved = false;
    const tree = treeOf(state);
    const tokens = tree ? tokenize(getQuery(state), tree, this.window) : [];
    return Decoration.set(tokens.map(({ from, to, role }) => markOf(role).range(from, to)));
  }
}

/** Colours fields, operators, values, wildcards and keywords. */
export const highlighting = ViewPlugin.fromClass(Highlighter, {
  decorations: (plugin) => plugin.decorations,
  eventObservers: {
    scroll() {
      this.followScreen(0);
    },
  },
});
