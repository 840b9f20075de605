import type { EditorState } from '@codemirror/state';
import { fillIn } from '../../messages/messages.js';
import { editorLabels, type EditorLabels } from '../labels.js';
import { settings } from '../settings.js';

/** A number of hits, and whether there may be more. */
interface Counted {
  hits: number;
  lowerBound?: boolean;
}

/** "1,874 hits", in the host's words. */
export function hitsIn(labels: Partial<EditorLabels> | undefined, counted: Counted): string {
  const { oneHit, hits, atLeast } = { ...editorLabels, ...labels };
  const text = fillIn(counted.hits === 1 ? oneHit : hits, { count: counted.hits.toLocaleString() });
  return counted.lowerBound ? fillIn(atLeast, { hits: text }) : text;
}

/** "1,874 hits", in the words of an editor. */
export function hitsText(state: EditorState, counted: Counted): string {
  return hitsIn(state.facet(settings).labels, counted);
}
