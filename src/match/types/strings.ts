import { never } from '../logic.js';
import { listOf, someValue } from '../read.js';
import { analyze, lowerCase } from '../text/analyzer.js';
import { anyPhraseTest, phraseTest } from '../text/phrase.js';
import { mayHold, plainlyHasPhrase, plainlyHasWord } from '../text/shortcuts.js';
import { termTest, type TermSearch, type TermTest } from '../text/terms.js';
import { prefixOf } from '../text/wildcard.js';
import type { End, FieldType, Search, ValuesTest } from './search.js';

/** A value as the engine would get it in JSON. An object is no string. */
function textOf(value: unknown): string | undefined {
  if (typeof value !== 'object') return String(value);
  return value instanceof Date ? (value.toJSON() ?? undefined) : undefined;
}

function someText(test: TermTest): ValuesTest {
  return someValue((value) => {
    const text = typeof value === 'string' ? value : textOf(value);
    return text !== undefined && test(text);
  });
}

const startingWith = (text: string): TermSearch => ({
  kind: 'wildcard',
  pattern: [text, { wildcard: '*' }],
});

function asOneTerm(search: Search): TermSearch {
  if (search.kind === 'exists') return { kind: 'range' };
  if (search.kind === 'list') return { kind: 'terms', texts: search.texts };
  if (search.kind === 'words' && search.endsInPrefix) return startingWith(search.text);
  const isPlain = search.kind === 'words' || search.kind === 'phrase';
  return isPlain ? { kind: 'terms', texts: [search.text] } : search;
}

/** Strings that are indexed whole. */
export const keywordType: FieldType = (search) => {
  const test = termTest(asOneTerm(search));
  return typeof test === 'function' ? someText(test) : test;
};

function normalized(search: TermSearch): TermSearch {
  if (!search.normalize || search.kind === 'terms') return search;
  if (search.kind === 'wildcard') {
    const pattern = search.pattern.map((part) =>
      typeof part === 'string' ? lowerCase(part) : part,
    );
    return { ...search, pattern };
  }
  if (search.kind !== 'range') return { ...search, text: lowerCase(search.text) };
  const end = (own?: End): End | undefined => own && { ...own, text: lowerCase(own.text) };
  return { ...search, lower: end(search.lower), upper: end(search.upper) };
}

/** Texts of which a term that fits the search has to hold one, if there are any such. */
function cluesOf(search: TermSearch): readonly string[] {
  if (search.kind === 'terms') return search.texts;
  if (search.kind !== 'wildcard') return [];
  return search.pattern.filter((part) => typeof part === 'string').slice(0, 1);
}

function plainlyFits(search: TermSearch): TermTest {
  if (search.kind === 'terms') return plainlyHasWord(search.texts);
  const prefix = search.kind === 'wildcard' ? prefixOf(search.pattern) : undefined;
  return prefix === undefined ? never : plainlyHasWord([prefix], true);
}

function someWord(search: TermSearch): ReturnType<FieldType> {
  const test = termTest(search);
  if (typeof test !== 'function') return test;
  const isCandidate = mayHold(cluesOf(search));
  const isSure = plainlyFits(search);
  return someText((text) => isCandidate(text) && (isSure(text) || analyze(text).some(test)));
}

function hasWords(
  words: string[],
  { needsAll, endsInPrefix }: Search & { kind: 'words' },
): ValuesTest {
  const prefixes = endsInPrefix ? words.slice(-1) : [];
  const whole = words.slice(0, words.length - prefixes.length);
  const lists = needsAll ? whole.map((word) => [word]) : whole.length ? [whole] : [];
  const tests = [
    ...lists.map((texts): TermSearch => ({ kind: 'terms', texts })),
    ...prefixes.map(startingWith),
  ].map((search) => someWord(search) as ValuesTest);
  if (tests[0] && tests.length === 1) return tests[0];
  return (stored) => tests[needsAll ? 'every' : 'some']((test) => test(stored));
}

function hasPhrase(words: string[], slop: number): ValuesTest {
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best));
  const isCandidate = someText(mayHold([longest]));
  const isSure = someText(plainlyHasPhrase(words));
  const test = phraseTest(words, slop);
  return (stored) =>
    isCandidate(stored) &&
    (isSure(stored) || test(listOf(stored).map((value) => analyze(textOf(value) ?? ''))));
}

function hasAnyOf({ texts, quoted }: Search & { kind: 'list' }): ReturnType<FieldType> {
  const phrases = texts.map(analyze).filter((words) => words.length);
  const [first, second] = phrases;
  if (!first) return undefined;
  if (!quoted) return someWord({ kind: 'terms', texts: phrases.flat() });
  if (!second) return hasPhrase(first, 0);
  const isCandidate = mayHold(phrases.flatMap((words) => words.slice(0, 1)));
  const test = anyPhraseTest(phrases);
  return someText((text) => isCandidate(text) && test(analyze(text)));
}

/** Strings that the standard analyzer splits into words. */
export const textType: FieldType = (search, now) => {
  if (search.kind === 'exists') return keywordType(search, now);
  if (search.kind === 'list') return hasAnyOf(search);
  if (search.kind !== 'words' && search.kind !== 'phrase') return someWord(normalized(search));
  const words = analyze(search.text);
  if (!words.length) return undefined;
  return search.kind === 'words' ? hasWords(words, search) : hasPhrase(words, search.slop);
};
