import type { KeyboardEvent } from 'react';

/** Safari ends a composition before the key that ended it arrives, with this code. */
const COMPOSING_KEY = 229;

/** Whether a key belongs to an input method, and so is no command. */
export function isComposing({ nativeEvent, keyCode }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || keyCode === COMPOSING_KEY;
}
