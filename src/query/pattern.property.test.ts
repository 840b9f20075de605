import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patternOf } from '../syntax/spelling.js';
import { holds } from '../testing/property.js';
import { fitsPattern } from './pattern.js';

const textOf = (characters: string, minLength: number) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength: 6 });

it('fits a name to a pattern as a regular expression does', () => {
  holds(
    fc.property(textOf('ab', 0), textOf('ab*', 1), (name, source) => {
      const expected = new RegExp(`^${source.replaceAll('*', '.*')}$`).test(name);
      expect(fitsPattern(name, patternOf(source))).toBe(expected);
    }),
  );
});
