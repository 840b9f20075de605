import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../testing/property.js';
import { analyze } from './analyzer.js';
import { mayHold, plainlyHasPhrase, plainlyHasWord } from './shortcuts.js';

const piece = fc.constantFrom(...`aAiİK\u212a1éΣא東   .,:;'"_-\`\u0301\u00ad`);
const text = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));
const word = fc.constantFrom('a', 'i', 'k', '1', 'a1', 'aa');

it('never rules out a word that the analyzer finds', () => {
  holds(
    fc.property(text, (text) => analyze(text).every((word) => mayHold([word])(text))),
    10_000,
  );
});

it('is sure only of what the analyzer finds', () => {
  holds(
    fc.property(text, word, word, (text, first, second) => {
      const words = ` ${analyze(text).join(' ')} `;
      if (plainlyHasWord([first])(text)) expect(words).toContain(` ${first} `);
      if (plainlyHasWord([first], true)(text)) expect(words).toContain(` ${first}`);
      if (plainlyHasPhrase([first, second])(text)) expect(words).toContain(` ${first} ${second} `);
    }),
    10_000,
  );
});

it('settles ordinary text', () => {
  expect(mayHold(['error'])('All is well')).toBe(false);
  expect(plainlyHasWord(['error'])('An ERROR.')).toBe(true);
  expect(plainlyHasPhrase(['login', 'failed'])('Login, failed: twice')).toBe(true);
});
