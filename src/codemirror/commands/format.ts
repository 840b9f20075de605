import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { format } from '../../write/format.js';
import { announce } from '../announcer.js';
import { getQuery } from '../query-state.js';
import { label, settings } from '../settings.js';
import { rewrite } from './set-query.js';
import { reportErrors } from './submit.js';

const NARROWEST = 40;
/** Columns that the padding and a scroll bar take. */
const GUTTER = 5;

/** Formats the query to the width of the editor, as one undo step. An error is shown instead. */
export function formatQuery(view: EditorView): boolean {
  if (view.state.readOnly || !reportErrors(view)) return true;
  const { state } = view;
  const query = getQuery(state);
  const columns = Math.floor(view.contentDOM.clientWidth / view.defaultCharacterWidth) - GUTTER;
  const text = format(query, {
    ...state.facet(settings).options,
    width: Math.max(columns, NARROWEST),
  });
  view.dispatch(rewrite(state, { ...query, query: text }), {
    effects: announce.of(label(state, 'formatted')),
    annotations: isolateHistory.of('full'),
    userEvent: 'input.format',
  });
  return true;
}
