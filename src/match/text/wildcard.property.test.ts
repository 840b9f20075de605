import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../testing/property.js';
import { readLiteral } from '../../lucene/literal.js';
import { wildcardTest } from './wildcard.js';

const compile = (source: string) =>
  wildcardTest(readLiteral(source, 0, false)!.pattern ?? [source]);

it('agrees with a regular expression', () => {
  const of = (characters: string) =>
    fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 6 });
  holds(
    fc.property(of('ab😀**?'), of('aab😀'), (source, term) => {
      const regex = new RegExp(`^${source.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'u');
      return compile(source)(term) === regex.test(term);
    }),
    10_000,
  );
});

it('finishes with thousands of stars', () => {
  expect(compile(`${'*a?'.repeat(2000)}b`)('a'.repeat(100_000))).toBe(false);
});
