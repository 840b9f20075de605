import {
  autocompletion,
  closeCompletion,
  completionStatus,
  startCompletion,
} from '@codemirror/autocomplete';
import { EditorState, StateField, type Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { closeList, effectIn, openList } from '../effects.js';
import { earlyKeys } from './early-keys.js';
import { hostSuggestions } from './host-rows.js';
import { finishRows, rowDetails } from './row-dom.js';
import { completionsField, offerSource } from './source.js';
import { offerField } from './state.js';
import { isOpenField, statusTooltip } from './status.js';
import { valueFetcher } from './values.js';

/** Room for 100 fields with the keywords and recent queries, so that the list needs no pages. */
const MOST_ROWS = 120;

/** Leaves out CodeMirror's own look, whose rules would outrank a host's for `.kql-option`. */
function withoutTheme(extension: Extension): Extension {
  const isTheme = (part: Extension): boolean =>
    !(part instanceof StateField) &&
    EditorState.create({ extensions: part }).facet(EditorView.styleModule).length > 0;
  return Array.isArray(extension) ? extension.filter((part) => !isTheme(part)) : extension;
}

/**
 * Has CodeMirror read its sources again, as it does after a key press. `startCompletion` would too,
 * but only after 50 ms in which the list is out of use.
 */
function refresh(view: EditorView): void {
  view.dispatch({ userEvent: 'input.type.refresh' });
}

/** Keeps CodeMirror's list and the offer in step, whichever of them a transaction changed. */
function keepInStep({
  view,
  state,
  startState,
  transactions,
  selectionSet,
  docChanged,
}: ViewUpdate): void {
  const [offer, before] = [state.field(offerField), startState.field(offerField, false)];
  const [status, statusBefore] = [completionStatus(state), completionStatus(startState)];
  const isByCommand = offer === before && !selectionSet && !docChanged;
  if (!offer) {
    // A host may call CodeMirror's own `startCompletion`, or `closeCompletion` below.
    if (isByCommand && status && !statusBefore) view.dispatch({ effects: openList.of('request') });
    else closeCompletion(view);
  } else if (transactions.some((tr) => effectIn(tr, openList) === 'request')) startCompletion(view);
  else if (offer.rows !== before?.rows || selectionSet) {
    const isRead = transactions.every(
      (tr) => tr.isUserEvent('input.type') || tr.isUserEvent('delete.backward'),
    );
    if (!isRead || (!status && offer.rows.length)) refresh(view);
  } else if (isByCommand && offer.rows.length && statusBefore && !status) {
    view.dispatch({ effects: closeList.of(true) });
  }
}

const sources = [{ autocomplete: offerSource }];

/** The list of suggestions, which also shows the rows of any other completion source. */
export const list: Extension = [
  [offerField, completionsField, isOpenField, valueFetcher, earlyKeys],
  EditorState.languageData.of(() => sources),
  withoutTheme(
    autocompletion({
      selectOnOpen: false,
      defaultKeymap: false,
      closeOnBlur: false,
      icons: false,
      activateOnTypingDelay: 0,
      interactionDelay: 0,
      maxRenderedOptions: MOST_ROWS,
      tooltipClass: () => 'kql-hanging kql-suggestions',
      optionClass: () => 'kql-option',
      addToOptions: [{ render: rowDetails, position: 60 }],
    }),
  ),
  statusTooltip,
  EditorView.updateListener.of((update) => {
    if (!update.transactions.length) return;
    keepInStep(update);
    finishRows(update.view);
    update.view.plugin(earlyKeys)?.release();
  }),
  hostSuggestions,
];
