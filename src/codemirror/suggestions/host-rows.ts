import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, logException } from '@codemirror/view';
import type { Suggestion } from '../../suggest/suggestion.js';
import { getQuery } from '../query-state.js';
import { settings, type HostSuggestion, type SuggestionContext } from '../settings.js';
import type { Row } from './recent.js';
import { hostRows, offerField, type Offer } from './state.js';

const KINDS: readonly Suggestion['kind'][] = ['field', 'operator', 'value', 'keyword', 'history'];

function contextOf(state: EditorState, { plan }: Offer, signal: AbortSignal): SuggestionContext {
  const cursor = state.selection.main.head;
  const slot = plan?.slot ?? { from: cursor, to: cursor };
  return { ...slot, query: getQuery(state), cursor, prefix: plan?.prefix ?? '', signal };
}

function rowFrom(given: HostSuggestion, context: SuggestionContext): Suggestion {
  const { kind, label, from = context.from, to = context.to, insert = label } = given;
  if (typeof label !== 'string' || !KINDS.includes(kind)) {
    throw new TypeError(`A suggestion needs a label, and one of the kinds ${KINDS.join(', ')}.`);
  }
  if (!(from >= 0 && from <= to && to <= context.query.query.length)) {
    throw new RangeError(`The suggestion “${label}” spans ${from} to ${to}, outside the text.`);
  }
  return { ...given, from, to, insert };
}

/** The host's answer as rows. The row that clears the recent queries follows the last of them. */
function rowsFrom(
  answer: readonly HostSuggestion[],
  { own }: Offer,
  context: SuggestionContext,
): Row[] {
  if (!Array.isArray(answer)) throw new TypeError('getSuggestions must give an array.');
  const rows: Row[] = answer.map((each: HostSuggestion) => rowFrom(each, context));
  const lastRecent = rows.findLastIndex(({ kind }) => kind === 'history');
  if (lastRecent >= 0)
    rows.splice(lastRecent + 1, 0, ...own.filter(({ kind }) => kind === 'clear'));
  return rows;
}

const asker = ViewPlugin.define((view: EditorView) => {
  let controller: AbortController | undefined;
  let askedAbout: readonly Row[] | undefined;

  function follow(): void {
    const { state } = view;
    const offer = state.field(offerField);
    if (offer?.own === askedAbout) return;
    askedAbout = offer?.own;
    controller?.abort();
    const { getSuggestions } = state.facet(settings);
    if (!offer?.plan || !getSuggestions) return;

    const { signal } = (controller = new AbortController());
    const context = contextOf(state, offer, signal);
    const show = (answer: readonly HostSuggestion[]): void => {
      if (!signal.aborted)
        view.dispatch({ effects: hostRows.of(rowsFrom(answer, offer, context)) });
    };
    // The bar's own rows stay.
    const fail = (error: unknown): void => {
      if (!signal.aborted) logException(state, error, 'getSuggestions');
    };
    try {
      const answer = getSuggestions(
        offer.own.filter((row) => row.kind !== 'clear'),
        context,
      );
      if (answer && 'then' in answer) Promise.resolve(answer).then(show).catch(fail);
      else show(answer);
    } catch (error) {
      fail(error);
    }
  }

  return { follow, destroy: () => controller?.abort() };
});

/** Passes each offer through `getSuggestions`. An answer that is given at once is there before the next paint. */
export const hostSuggestions: Extension = [
  asker,
  EditorView.updateListener.of(({ view }) => view.plugin(asker)?.follow()),
];
