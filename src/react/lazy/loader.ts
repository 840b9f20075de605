import { loadChunk } from '../../codemirror/load-chunk.js';
import { Timer } from '../../codemirror/timer.js';
import type { EditorKit } from '../query-bar/editor-kit.js';

/** How far loading the editor has come. All the bars of a page share it. */
export interface Loading {
  kit?: EditorKit;
  hasFailed?: boolean;
}

/** The state on a server, and before anything has been loaded. */
export const NOT_LOADED: Loading = {};

const FIRST_RETRY = 1000;
const SLOWEST_RETRY = 30_000;

const listeners = new Set<() => void>();
const retry = new Timer();
let loading = NOT_LOADED;
let isUnderWay = false;
let failures = 0;

function settle(next: Loading): void {
  isUnderWay = false;
  loading = next;
  for (const listener of listeners) listener();
}

function fail(): void {
  settle({ hasFailed: true });
  if (listeners.size)
    retry.start(Math.min(FIRST_RETRY * 2 ** failures++, SLOWEST_RETRY), loadEditor);
}

/** Starts to load the editor, unless it is there or on its way. After a failure it tries again, ever more slowly. */
export function loadEditor(): void {
  if (loading.kit || isUnderWay) return;
  isUnderWay = true;
  retry.stop();
  loadChunk(() => import('./whole-kit.js'), 'wholeKit').then(
    (wholeKit) => settle({ kit: wholeKit() }),
    fail,
  );
}

/** The state as it is now. */
export function readLoading(): Loading {
  return loading;
}

/** Calls a listener when the state changes. Returns a way to stop. */
export function subscribeToLoading(listener: () => void): () => void {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) retry.stop();
  };
}
