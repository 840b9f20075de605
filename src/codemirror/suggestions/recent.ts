import type { EditorState } from '@codemirror/state';
import type { Suggestion } from '../../suggest/suggestion.js';
import { getQuery } from '../query-state.js';
import { label, settings } from '../settings.js';

/** The last of the recent queries in the list, which forgets them all. */
export interface ClearRecent {
  kind: 'clear';
  label: string;
}

/** A row of the list. */
export type Row = Suggestion | ClearRecent;

/** Tells a row from the others of its list. */
export const keyOf = (row: Row): string =>
  `${'variable' in row ? 'variable' : row.kind} ${row.label}`;

const MOST_SHOWN = 5;

/** The recent queries that hold the text, and while that is blank, a row to clear them. */
export function recentRows(state: EditorState): Row[] {
  const { query: text, language } = getQuery(state);
  const typed = text.trim().toLowerCase();
  const rows: Row[] = [];
  for (const recent of state.facet(settings).history?.list(language) ?? []) {
    const found = recent.toLowerCase().indexOf(typed);
    if (found < 0 || recent.trim() === text.trim()) continue;
    const matches = typed ? [{ from: found, to: found + typed.length }] : [];
    rows.push({
      kind: 'history',
      label: recent,
      from: 0,
      to: text.length,
      insert: recent,
      matches,
    });
    if (rows.length === MOST_SHOWN) break;
  }
  if (rows.length && !typed) rows.push({ kind: 'clear', label: label(state, 'clearRecent') });
  return rows;
}
