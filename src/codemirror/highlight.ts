import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type PluginValue,
} from '@codemirror/view';
import type { Span } from '../query/query.js';
import { getQuery, isLong, queryField } from './query-state.js';
import type { Role } from './roles.js';
import { Timer } from './timer.js';
import { tokenize } from './tokenize.js';
import { isParsed, treeOf } from './tree.js';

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

interface Highlighter extends PluginValue {
  decorations(): DecorationSet;
  followScreen(delay: number): void;
}

/**
 * CodeMirror draws some 20,000 characters of a long line, and its own highlighter would lay out
 * thousands of spans for them on each key press. This one colours little more than can be seen.
 */
function createHighlighter(view: EditorView): Highlighter {
  const timer = new Timer();
  let coloured: Span = { from: 0, to: 0 };
  let hasMoved = false;

  function build(): DecorationSet {
    const { state } = view;
    if (!isLong(state)) coloured = { from: 0, to: state.doc.length };
    hasMoved = false;
    const tree = treeOf(state);
    const tokens = tree ? tokenize(getQuery(state), tree, coloured) : [];
    return Decoration.set(tokens.map(({ from, to, role }) => markOf(role).range(from, to)));
  }

  function followScreen(delay: number): void {
    if (!isLong(view.state)) return;
    timer.start(delay, () => {
      const { from, to } = spanOnScreen(view);
      if (from >= coloured.from && to <= coloured.to) return;
      const end = Math.min(to + MARGIN, view.state.doc.length);
      coloured = { from: Math.max(from - MARGIN, 0), to: end };
      hasMoved = true;
      view.dispatch();
    });
  }

  let decorations = build();
  followScreen(0);
  return {
    followScreen,
    decorations: () => decorations,
    update({ state, startState, changes, docChanged, geometryChanged }) {
      const { from, to } = coloured;
      if (docChanged) coloured = { from: changes.mapPos(from), to: changes.mapPos(to, 1) };
      // An edit that brings in much new text, such as a paste, would stretch the span over it.
      if (coloured.to - coloured.from > to - from + MARGIN) coloured.to = coloured.from + to - from;
      if (docChanged || geometryChanged) followScreen(REMEASURE_DELAY);
      const hasNewTree =
        getQuery(state) !== startState.field(queryField, false) ||
        isParsed(state) !== isParsed(startState);
      if (hasMoved || hasNewTree) decorations = build();
    },
    destroy: () => timer.stop(),
  };
}

/** Colours fields, operators, values, wildcards and keywords. */
export const highlighting = ViewPlugin.define(createHighlighter, {
  decorations: (plugin) => plugin.decorations(),
  eventObservers: {
    scroll() {
      this.followScreen(0);
    },
  },
});
