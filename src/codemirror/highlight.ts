import { syntaxTree } from '@codemirror/language';
import { RangeSetBuilder, type EditorState } from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { highlightTree, tagHighlighter, tags } from '@lezer/highlight';
import type { Language, Span } from '../query/query.js';
import { getQuery, isLong } from './query-state.js';
import { Timer } from './timer.js';

const highlighter = tagHighlighter([
  { tag: tags.propertyName, class: 'field' },
  { tag: tags.operator, class: 'operator' },
  { tag: tags.keyword, class: 'keyword' },
  { tag: tags.literal, class: 'value' },
  { tag: tags.regexp, class: 'wildcard' },
  { tag: tags.bracket, class: 'bracket' },
]);

/** Matches wildcards, and the escapes and phrases in which they are plain text. */
const WILDCARDS: Record<Language, RegExp> = {
  kuery: /\\.|^"[^]*|(\*+)/g,
  lucene: /\\.|^"[^]*|([*?]+)/g,
};

/** How many characters are coloured on each side of those on screen. */
const MARGIN = 300;
const REMEASURE_DELAY = 100;

const marks: Partial<Record<string, Decoration>> = {};

/** Colours the tokens in some spans of the text. */
export function highlightSpans(state: EditorState, spans: readonly Span[]): DecorationSet {
  const { query: text, language } = getQuery(state);
  const builder = new RangeSetBuilder<Decoration>();
  const add = (from: number, to: number, role: string): void => {
    if (from < to)
      builder.add(from, to, (marks[role] ??= Decoration.mark({ class: `kql-${role}` })));
  };
  const addToken = (start: number, end: number, role: string): void => {
    let from = start;
    if (role === 'value' || role === 'field') {
      for (const { 1: wildcard, index } of text.slice(start, end).matchAll(WILDCARDS[language])) {
        if (!wildcard) continue;
        add(from, start + index, role);
        from = start + index + wildcard.length;
        add(start + index, from, 'wildcard');
      }
    }
    add(from, end, role);
  };
  for (const { from, to } of spans)
    highlightTree(syntaxTree(state), highlighter, addToken, from, to);
  return builder.finish();
}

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

  update({
    state,
    startState,
    changes,
    docChanged,
    viewportChanged,
    geometryChanged,
  }: ViewUpdate): void {
    const { from, to } = this.window;
    if (docChanged) this.window = { from: changes.mapPos(from), to: changes.mapPos(to, 1) };
    if (docChanged || geometryChanged) this.followScreen(REMEASURE_DELAY);
    const hasNewTree = syntaxTree(state) !== syntaxTree(startState);
    if (this.hasMoved || viewportChanged || hasNewTree) this.decorations = this.build();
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
    const { state, visibleRanges } = this.view;
    if (!isLong(state)) this.window = { from: 0, to: state.doc.length };
    this.hasMoved = false;
    const spans = visibleRanges.map(({ from, to }) => ({
      from: Math.max(from, this.window.from),
      to: Math.min(to, this.window.to),
    }));
    return highlightSpans(
      state,
      spans.filter(({ from, to }) => from < to),
    );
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
