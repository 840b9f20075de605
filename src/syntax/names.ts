import { matchAt } from './text.js';

/** The source of a regular expression, with the `u` flag, for a plain field name in any script. */
export const NAME = '[\\p{L}_@][\\p{L}\\p{M}\\p{N}_.@-]{0,255}';

/** The source of a regular expression, with the `i` flag, for what stands before a clause. */
export const BEFORE_CLAUSE = '(?:^|[({]|(?:^|[\\s()"])(?:and|or|not)\\s|&&|\\|\\|)\\s{0,40}[-+!]?';

/** Whether the index pattern has a field of this name. */
export type IsField = (name: string) => boolean;

const THREE_WORDS = /* @__PURE__ */ new RegExp(`(${NAME})( ${NAME})?( ${NAME})?`, 'uy');

/** The longest name of a known field that starts at an offset. It may have spaces in it. */
export function knownNameAt(text: string, from: number, isField: IsField): string | undefined {
  const match = matchAt(THREE_WORDS, text, from);
  return match ? [4, 3, 2].map((end) => match.slice(1, end).join('')).find(isField) : undefined;
}
