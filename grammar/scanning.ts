import { ExternalTokenizer, type InputStream } from '@lezer/lr';

/** What an input stream gives past the end of the text. */
export const END = -1;
/** The code of `\`. */
export const BACKSLASH = 92;
/** The code of `"`. */
export const QUOTE = 34;

/** The code of each character of a text. */
export function codesOf(characters: string): number[] {
  return [...characters].map((character) => character.charCodeAt(0));
}

/** Builds a fast test of whether a character code is one of some characters. */
export function oneOf(characters: string): (code: number) => boolean {
  const members = new Set(codesOf(characters));
  const ascii = Uint8Array.from({ length: 128 }, (_, code) => Number(members.has(code)));
  return (code) => (code >= 0 && code < 128 ? ascii[code] === 1 : members.has(code));
}

/** Moves past a quoted text, or to the end of the input if it is never closed. Returns where. */
export function skipQuoted(input: InputStream): number {
  for (let code = input.advance(); code !== END; code = input.advance()) {
    if (code === BACKSLASH) input.advance();
    else if (code === QUOTE) break;
  }
  input.advance();
  return input.pos;
}

/** A tokenizer for the empty token that closes whatever is still open at the end of the text. */
export function endOfText(term: number): ExternalTokenizer {
  return new ExternalTokenizer(
    (input, stack) => {
      if (input.next === END && stack.canShift(term)) input.acceptToken(term);
    },
    { contextual: true },
  );
}
