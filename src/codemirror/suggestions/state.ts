import { StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import type { ValueRequest, ValueSuggestion } from '../../index-pattern/provider.js';
import { planConjunctions, planSuggestions, type SuggestionPlan } from '../../suggest/plan.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import type { FoundValue } from '../../suggest/values.js';
import { closeList, effectIn, openList, rest } from '../effects.js';
import { changesContext, changesProvider, getIndexPattern } from '../index-pattern.js';
import type { Outcome, ProviderStatus } from '../provider-call.js';
import { getQuery, isLong, isTyping } from '../query-state.js';
import { settings } from '../settings.js';
import { treeOf } from '../tree.js';
import { fieldsWithDataField } from './fields-with-data.js';
import { keyOf, recentRows, type Row } from './recent.js';

/** What opened the list: an action of the user, or the kind of suggestion that was just picked. */
type Cause = 'focus' | 'request' | 'typing' | Suggestion['kind'];

/** What the bar offers at the cursor. `@codemirror/autocomplete` shows it, and keeps the choice. */
export interface Offer {
  cause: Cause;
  /** Where the current run of typing began. */
  typedFrom?: number;
  /** Missing while a long query waits for a pause. */
  plan?: SuggestionPlan;
  /** The latest values. They stand in while those for a longer or shorter prefix are on their way. */
  values?: { scope: string; answer: readonly FoundValue[] };
  status?: ProviderStatus;
  /** The bar's own rows, before `getSuggestions` has had its say. */
  own: readonly Row[];
  /** The keys of those that it last left out. They stay out while its next answer is on its way. */
  dropped?: ReadonlySet<string>;
  rows: readonly Row[];
}

/** Marks an edit as the pick of a suggestion of some kind, which leads on to the next list. */
export const picked = StateEffect.define<Suggestion['kind']>();
/** Reports what came of asking for the values that the list waits for. */
export const valuesOutcome = StateEffect.define<Outcome<readonly ValueSuggestion[]>>();
/** Reports the rows that `getSuggestions` gave for the bar's own. */
export const hostRows = StateEffect.define<readonly Row[]>();
/** Reads the recent queries again. */
export const refreshRecent = StateEffect.define<true>();

/** Tells apart requests that differ in more than their prefix. */
function scopeOf({ field, prefix, limit, anywhere, ...narrowing }: ValueRequest): string {
  return JSON.stringify([field.name, narrowing]);
}

function planOf(state: EditorState, { cause, typedFrom }: Offer): SuggestionPlan {
  const {
    options,
    filters,
    timeRange,
    matchAnywhere,
    narrowValues: narrow,
  } = state.facet(settings);
  const [query, cursor, tree] = [getQuery(state), state.selection.main.head, treeOf(state)];
  const fieldsWithData = state.field(fieldsWithDataField);
  const all = { ...options, filters, timeRange, narrow, matchAnywhere, fieldsWithData };
  if (cause === 'value') return planConjunctions(query, cursor, all, tree);
  return planSuggestions(query, cursor, getIndexPattern(state), all, { tree, typedFrom });
}

/** The provider's values that the rows of an offer are made from. */
export function valuesOf({ plan, values }: Offer): readonly FoundValue[] | undefined {
  return plan?.values && values?.scope === scopeOf(plan.values.request) ? values.answer : undefined;
}

function rowsOf(state: EditorState, offer: Offer): readonly Row[] {
  const { cause, plan } = offer;
  if (!plan) return [];
  const values = valuesOf(offer);
  const suggestions = (values && plan.values?.complete(values)) ?? plan.suggestions;
  if (cause === 'value') return suggestions;
  const operators = cause === 'field' ? suggestions.filter(({ kind }) => kind === 'operator') : [];
  if (operators.length) return operators;
  const recent = recentRows(state);
  return getQuery(state).query.trim() ? [...suggestions, ...recent] : [...recent, ...suggestions];
}

function withRows(state: EditorState, offer: Offer): Offer {
  const own = rowsOf(state, offer);
  const { dropped } = offer;
  return {
    ...offer,
    own,
    rows: dropped?.size ? own.filter((row) => !dropped.has(keyOf(row))) : own,
  };
}

function withHostRows(offer: Offer, rows: readonly Row[]): Offer {
  const kept = new Set(rows.map(keyOf));
  return { ...offer, rows, dropped: new Set(offer.own.map(keyOf).filter((key) => !kept.has(key))) };
}

const planned = (state: EditorState, offer: Offer): Offer =>
  withRows(state, { ...offer, plan: planOf(state, offer) });

function typedFromAfter(tr: Transaction, cause: Cause, before: Offer | null): number | undefined {
  if (cause === 'focus') return undefined;
  const { head } = tr.newSelection.main;
  if (cause === 'request') return before?.typedFrom ?? head;
  return cause === 'typing'
    ? Math.min(before?.typedFrom ?? tr.startState.selection.main.from, head)
    : head;
}

function opened(tr: Transaction, cause: Cause, before: Offer | null): Offer {
  const typedFrom = typedFromAfter(tr, cause, before);
  const fresh = {
    cause,
    typedFrom,
    values: before?.values,
    dropped: before?.dropped,
    own: [],
    rows: [],
  };
  return cause === 'typing' && isLong(tr.state) ? fresh : planned(tr.state, fresh);
}

function closes(tr: Transaction): boolean {
  const reason = effectIn(tr, rest);
  const { readOnly, selection } = tr.state;
  return (
    readOnly ||
    !selection.main.empty ||
    !!effectIn(tr, closeList) ||
    (!!reason && reason !== 'pause')
  );
}

function updated(offer: Offer, tr: Transaction): Offer | null {
  const { state, startState } = tr;
  if (getQuery(state) !== getQuery(startState)) {
    // The list follows a switch of language and what the host writes, but not a paste or an undo.
    const isEdit = ['input', 'move', 'undo', 'redo'].some((event) => tr.isUserEvent(event));
    return isEdit ? null : opened(tr, 'focus', offer);
  }
  // Closed by the keyboard, the list leaves the up and down arrows to the text.
  if (tr.selection && !tr.selection.eq(startState.selection)) {
    // Not `select.pointer`, which CodeMirror leaves off when a slow page reports a click late.
    const isByPointer = tr.isUserEvent('select') && !tr.scrollIntoView;
    return isByPointer ? opened(tr, 'focus', offer) : null;
  }
  if (changesProvider(tr))
    return planned(state, { ...offer, values: undefined, status: undefined });
  const isReordered = state.field(fieldsWithDataField) !== startState.field(fieldsWithDataField);
  if (offer.plan ? changesContext(tr) || isReordered : effectIn(tr, rest))
    return planned(state, offer);
  const outcome = effectIn(tr, valuesOutcome);
  if (outcome && offer.plan?.values) {
    if ('status' in outcome) return { ...offer, ...outcome };
    const values = { scope: scopeOf(offer.plan.values.request), ...outcome };
    return withRows(state, { ...offer, values, status: undefined });
  }
  const rows = effectIn(tr, hostRows);
  if (rows) return withHostRows(offer, rows);
  return effectIn(tr, refreshRecent) ? withRows(state, offer) : offer;
}

/** What is on offer, or `null` while the list is closed. An offer may have no rows yet. */
export const offerField = StateField.define<Offer | null>({
  create: () => null,
  update(offer, tr) {
    if (closes(tr)) return null;
    const cause = effectIn(tr, picked) ?? effectIn(tr, openList) ?? (isTyping(tr) && 'typing');
    const isRepeat = cause === 'focus' && offer && !tr.docChanged;
    if (cause && !isRepeat) return opened(tr, cause, offer);
    return offer && updated(offer, tr);
  },
});
