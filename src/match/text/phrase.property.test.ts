import fc from 'fast-check';
import { it } from 'vitest';
import { holds } from '../../testing/property.js';
import { phraseTest } from './phrase.js';

/** Tries every way to give each word of the phrase a position of its own. */
function fits(phrase: string[], words: string[], slop: number, taken: number[] = []): boolean {
  const starts = taken.map((position, index) => position - index);
  if (taken.length === phrase.length) return Math.max(...starts) - Math.min(...starts) <= slop;
  return words.some(
    (word, at) =>
      word === phrase[taken.length] &&
      !taken.includes(at) &&
      fits(phrase, words, slop, [...taken, at]),
  );
}

it('finds a phrase just where an exhaustive search does', () => {
  const words = (maxLength: number) =>
    fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength });
  holds(
    fc.property(
      words(4),
      words(8),
      fc.nat(4),
      (phrase, text, slop) => phraseTest(phrase, slop)([text]) === fits(phrase, text, slop),
    ),
    5000,
  );
});
