import { StateEffect, type StateEffectType, type Transaction } from '@codemirror/state';

/** The value of the last effect of a type in a transaction. */
export function effectIn<Value>(tr: Transaction, type: StateEffectType<Value>): Value | undefined {
  return tr.effects.findLast((effect) => effect.is(type))?.value;
}

/** Why typing counts as over: a pause, leaving the bar, or a command such as submit. */
export type Rest = 'pause' | 'blur' | 'command';

/** Ends a run of typing, which brings the checks up to date. A blur or a command also closes the list. */
export const rest = StateEffect.define<Rest>();

/** Opens the list of suggestions, and asks the provider again for whatever it has not given. */
export const openList = StateEffect.define<'focus' | 'request'>();

/** Closes the list of suggestions. */
export const closeList = StateEffect.define<true>();
