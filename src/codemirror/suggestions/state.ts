import { StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import type { ValueRequest, ValueSuggestion } from '../../index-pattern/provider.js';
import { planSuggestions, type SuggestionPlan } from '../../suggest/plan.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import { effectIn, openList, rest } from '../effects.js';
import { changesContext, changesProvider, getIndexPattern } from '../index-pattern.js';
import type { Outcome, Trouble } from '../provider-call.js';
import { getQuery, isLong, isTyping } from '../query-state.js';
import { settings } from '../settings.js';
import { recentOptions, type Option } from './recent.js';
import { treeOf } from '../tree.js';

/** What opened the list. */
type Cause = 'focus' | 'request' | 'typing' | Suggestion['kind'];

/** The open list of suggestions. It may have no options yet. */
export interface List {
  cause: Cause;
  /** Missing while a long query waits for a pause. */
  plan?: SuggestionPlan;
  /** The latest values. They stand in while those for a longer or shorter prefix are on their way. */
  values?: { scope: string; answer: readonly ValueSuggestion[] };
  trouble?: Trouble;
  options: readonly Option[];
  /** The index of the option that was chosen with the arrows, or -1. */
  chosen: number;
}

/** Closes the list. */
export const closeList = StateEffect.define<true>();
/** Chooses the option at an index. */
export const choose = StateEffect.define<number>();
/** Marks an edit as the pick of a suggestion of some kind, which leads on to the next list. */
export const picked = StateEffect.define<Suggestion['kind']>();
/** Reports what came of asking for the values that the list waits for. */
export const valuesOutcome = StateEffect.define<Outcome<readonly ValueSuggestion[]>>();
/** Reads the recent queries again. */
export const refreshRecent = StateEffect.define<true>();

/** Tells apart requests that differ in more than their prefix. */
export function scopeOf({ field, prefix, limit, ...narrowing }: ValueRequest): string {
  return JSON.stringify([field.name, narrowing]);
}

function plan(state: EditorState): SuggestionPlan {
  const { options, filters, timeRange, narrowValues: narrow } = state.facet(settings);
  return planSuggestions(
    getQuery(state),
    state.selection.main.head,
    getIndexPattern(state),
    { ...options, filters, timeRange, narrow },
    treeOf(state),
  );
}

function optionsOf(state: EditorState, { cause, plan, values }: Omit<List, 'options'>): Option[] {
  if (!plan) return [];
  const suggestions =
    plan.values && values?.scope === scopeOf(plan.values.request)
      ? plan.values.complete(values.answer)
      : plan.suggestions;
  const operators = cause === 'field' ? suggestions.filter(({ kind }) => kind === 'operator') : [];
  if (operators.length) return operators;
  const recent = recentOptions(state);
  return getQuery(state).query.trim() ? [...suggestions, ...recent] : [...recent, ...suggestions];
}

/** Works out the options again. The chosen one stays chosen, wherever it moves to. */
function filled(state: EditorState, list: List): List {
  const options = optionsOf(state, list);
  const was = list.options[list.chosen];
  const chosen = options.findIndex(({ kind, label }) => kind === was?.kind && label === was.label);
  return { ...list, options, chosen };
}

function opened({ state }: Transaction, cause: Cause, before: List | null): List {
  const mustWait = cause === 'typing' && isLong(state);
  const fresh = { cause, values: before?.values, options: [], chosen: -1 };
  return mustWait ? fresh : filled(state, { ...fresh, plan: plan(state) });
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

function updated(list: List, tr: Transaction): List | null {
  const { state, startState } = tr;
  if (getQuery(state) !== getQuery(startState)) {
    // The list follows a switch of language and what the host writes, but not a paste or an undo.
    const isEdit = ['input', 'move', 'undo', 'redo'].some((event) => tr.isUserEvent(event));
    return isEdit ? null : opened(tr, 'focus', list);
  }
  // Closed by the keyboard, the list leaves the up and down arrows to the text.
  if (tr.selection && !tr.selection.eq(startState.selection)) {
    return tr.isUserEvent('select.pointer') ? opened(tr, 'focus', list) : null;
  }
  if (changesProvider(tr)) return opened(tr, list.cause, null);
  if (list.plan ? changesContext(tr) : effectIn(tr, rest)) {
    return filled(state, { ...list, plan: plan(state) });
  }
  const outcome = effectIn(tr, valuesOutcome);
  if (outcome && list.plan?.values) {
    if ('trouble' in outcome) return { ...list, ...outcome };
    const values = { scope: scopeOf(list.plan.values.request), ...outcome };
    return filled(state, { ...list, values, trouble: undefined });
  }
  const next = effectIn(tr, refreshRecent) ? filled(state, list) : list;
  const chosen = effectIn(tr, choose);
  return chosen === undefined ? next : { ...next, chosen };
}

/** The list of suggestions, or `null` while it is closed. */
export const listField = StateField.define<List | null>({
  create: () => null,
  update(list, tr) {
    if (closes(tr)) return null;
    const cause = effectIn(tr, picked) ?? effectIn(tr, openList) ?? (isTyping(tr) && 'typing');
    const isRepeat = cause === 'focus' && list && !tr.docChanged;
    if (cause && !isRepeat) return opened(tr, cause, list);
    return list && updated(list, tr);
  },
});

/** Whether the list is open and has something to choose. */
export function hasOptions(state: EditorState): boolean {
  return !!state.field(listField)?.options.length;
}
