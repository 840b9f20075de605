import { StateEffect, type StateEffectType, type Transaction } from '@codemirror/state';

/** The value of the last effect of a type in a transaction. */
export function effectIn<Value>(tr: Transaction, type: StateEffectType<Value>): Value | undefined {
  return tr.effects.findLast((effect) => effect.is(type))?.value;
}

/** Why the user is taken to have stopped typing. */
export type Rest = 'pause' | 'blur' | 'command';

/** Brings the checks up to date. Any rest but a pause also closes the list. */
export const rest = StateEffect.define<Rest>();

/** Opens the list of suggestions, and asks the provider again for whatever it has not given. */
export const openList = StateEffect.define<'focus' | 'request'>();
