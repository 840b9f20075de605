import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../testing/property.js';
import { parseRegex, type Regex } from './regex-syntax.js';
import { regexTest } from './regex.js';

const compile = (source: string) => regexTest(parseRegex(source) as Regex);

it.each([
  ['a~bc', ['ac', 'adc', 'abbc'], ['abc']],
  ['@&~(abc.+)', ['abc', ''], ['abcd']],
  ['a.*&.*b', ['ab', 'a\nb'], ['a', 'b']],
  ['#|"a.b"', ['a.b'], ['', 'axb']],
  ['<8-120>', ['8', '099', '120'], ['7', '121', '']],
  ['<008-120>', ['008', '099', '120'], ['8', '0099', '007']],
  [String.raw`\d\S[^\w]`, ['1a-', '1😀😀'], ['1 -', '1aa']],
  ['.*[a]b[bc][^d]😀', ['abbx😀', 'xabcx😀'], ['abbd😀', 'abx😀']],
  ['^a$', ['^a$'], ['a']],
])('/%s/ matches %j and not %j', (source, matching, others) => {
  expect([...matching, ...others].filter(compile(source))).toEqual(matching);
});

it('agrees with JavaScript on the syntax that they share', () => {
  const { source } = fc.letrec<{ source: string }>((tie) => ({
    source: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '()'),
      fc
        .tuple(tie('source'), fc.constantFrom('', '|'), tie('source'))
        .map((parts) => parts.join('')),
      fc
        .tuple(tie('source'), fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{2,}'))
        .map(([part, mark]) => `(${part})${mark}`),
    ),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
  holds(
    fc.property(
      source,
      text,
      (source, text) => compile(source)(text) === new RegExp(`^(${source})$`).test(text),
    ),
    5000,
  );
});

it.each(['(a+)+b', '(a|aa)*b', '(.*a){50}b', '(~(a*)|a)*b', `${'a?'.repeat(500)}b`])(
  'finishes case %#, on which backtracking would not',
  (source) => expect(compile(source)(`${'a'.repeat(20_000)}bc`)).toBe(false),
);

it('stays right after it has had to forget states', () => {
  const test = compile('.*a.{20}');
  const noise = Array.from({ length: 2000 }, (_, number) =>
    (number * 7919).toString(2).replaceAll('1', 'a'),
  ).join('');
  expect([test(`${noise}a${'0'.repeat(20)}`), test(`${noise}${'0'.repeat(21)}`)]).toEqual([
    true,
    false,
  ]);
});
