// Splitting a text into words costs ten times as much as one search in it. These searches settle
// most documents either way, and leave the rest to the analyzer.

import { always, never } from '../logic.js';

type TextTest = (text: string) => boolean;

/** Longer lists are slow as a regular expression, and a word this long may have been split. */
const LONGEST_SOURCE = 250;

/** The characters of ASCII that never stand inside a word. */
const GAP = String.raw`\0-&(-+\-/<-@[-^\x60{-\x7f`;
const WORD_START = `(?:^|[${GAP}])`;
const WORD_END = `[.,:;']?(?:[${GAP}]|$)`;

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Whether a text is one word of ASCII. Not every term that a query gives is a word. */
const isWord = (text: string): boolean => /^[a-z\d]+$/.test(text);

function tester(pattern: RegExp): TextTest {
  return (text) => pattern.test(text);
}

/** Fails only for texts in which no word holds any of the clues. */
export function mayHold(clues: readonly string[]): TextTest {
  const source = clues.map(escape).join('|');
  if (source.length > LONGEST_SOURCE) return always;
  return tester(new RegExp(source.replaceAll('i', '[iİ]'), 'iu'));
}

/** Passes only for texts that have any of the words, or with `isPrefix` a word that starts so. */
export function plainlyHasWord(words: readonly string[], isPrefix = false): TextTest {
  const source = words.filter(isWord).join('|');
  if (!source || source.length > LONGEST_SOURCE) return never;
  return tester(new RegExp(`${WORD_START}(?:${source})${isPrefix ? '' : WORD_END}`, 'i'));
}

/** Passes only for texts that have the words one after the other. */
export function plainlyHasPhrase(words: readonly string[]): TextTest {
  if (!words.every(isWord) || words.join('').length > LONGEST_SOURCE) return never;
  return tester(new RegExp(WORD_START + words.join(`[.,:;']?[${GAP}]+`) + WORD_END, 'i'));
}
