import fc from 'fast-check';
import { it } from 'vitest';
import { holds } from '../../testing/property.js';
import { numberRanges } from './prefix-ranges.js';

const number = fc.oneof(
  fc.integer(),
  fc.maxSafeInteger(),
  fc.integer().map((n) => n / 1000),
);
const esType = fc.constantFrom('byte', 'integer', 'double');

it('the ranges of a prefix hold every number that begins with it', () => {
  holds(
    fc.property(number, fc.nat(), esType, (value, cut, type) => {
      const text = String(value);
      const ranges = numberRanges(text.slice(0, 1 + (cut % text.length)), [type]);
      return ranges.some(
        ({ gte = '-Infinity', lte = 'Infinity' }) => +gte <= value && value <= +lte,
      );
    }),
  );
});
