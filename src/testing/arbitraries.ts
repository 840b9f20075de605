import fc from 'fast-check';
import type { Language, Query } from '../query/query.js';
import { inKql, inLucene } from './fixtures.js';

const PIECES = [
  ...'  \t\n\u00a0\u3000(){}[]:<>="\'*?\\/~^+-!&|,.01a“”\u200b\ud83d',
  ...['and', 'or', 'not', 'AND', 'OR', 'NOT', 'TO', '&&', '||'].flatMap((word) => [
    word,
    ` ${word} `,
  ]),
  ...[
    'bytes',
    'items',
    'name',
    'message',
    'url',
    '@timestamp',
    'client.ip',
    '__proto__',
    '_exists_',
    'machine.*',
  ].flatMap((name) => [name, `${name}:`]),
  ...[
    '\\"',
    '\\\\',
    '\\u00e9',
    '\\u',
    '\\t',
    '\\not',
    'null',
    'true',
    'now-1d',
    '10.0.0.1',
    'is(',
    'range(',
    'gt=',
    ' in ',
    '{"a":',
    '😀',
    'C:\\x',
    'http://a/b',
  ],
];

/** Either language. */
export const anyLanguage = fc.constantFrom<Language>('kuery', 'lucene');

/** Text made of what the languages care about, in any order. Most of it is broken. */
export const soup = (maxLength = 14) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

/** Any string that a value could be. */
export const anyValue = fc.oneof(soup(6), fc.string({ unit: 'binary', maxLength: 6 }));

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const joined = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const chained = (operand: fc.Arbitrary<string>, operator: fc.Arbitrary<string>) =>
  joined(
    operand,
    fc.array(joined(operator, operand), { maxLength: 2 }).map((rest) => rest.join('')),
  );

const kqlField = oneOf(
  'bytes',
  'url',
  'message',
  'tags',
  'machine.*',
  '"field with spaces"',
  'a\\:b',
  'order',
);
const kqlValue = oneOf(
  '1',
  'a',
  'a b',
  '"a b"',
  '"\\"\\\\"',
  '*',
  'a*b',
  '\\*',
  'x \\and y',
  'true',
  '-5',
  '\\tq',
  '\\u006eot a',
  '""',
  'é',
);
const kqlOperator = oneOf(' and ', ' or ', '\nOR\t');
const kqlNot = oneOf('', '', 'not ');

const { kqlQuery } = fc.letrec<Record<string, string>>((tie) => {
  const deeper = { depthSize: 'small', maxDepth: 2 } as const;
  return {
    values: fc.oneof(
      deeper,
      kqlValue,
      joined('(', chained(joined(kqlNot, tie('values')), kqlOperator), ')'),
    ),
    clause: fc.oneof(
      deeper,
      joined(kqlField, oneOf(':', ' : '), kqlNot, tie('values')),
      joined(kqlField, oneOf('>', ' <= '), kqlValue),
      kqlValue,
      joined('( ', tie('kqlQuery'), ')'),
      joined('items:{', chained(joined(kqlNot, 'name:', tie('values')), kqlOperator), '}'),
    ),
    kqlQuery: chained(joined(kqlNot, tie('clause')), kqlOperator),
  };
});

const luceneField = oneOf(
  '',
  '',
  'bytes:',
  'url:',
  'message: ',
  'a\\ b:',
  'machine.\\*:',
  '_exists_:',
);
const luceneValue = oneOf(
  '1',
  'a',
  'a\\ b',
  '"a b"',
  '"a"~2',
  'a~',
  'a^2',
  '*',
  'a?b*',
  '/a.\\/b/',
  '[1 TO *}',
  '{"a b" TO z]',
  '>=5',
  '\\-5',
  '\\AND',
);

const { luceneQuery } = fc.letrec<Record<string, string>>((tie) => ({
  value: fc.oneof(
    { depthSize: 'small', maxDepth: 2 },
    luceneValue,
    joined('(', tie('luceneQuery'), oneOf(')', ')^1.5')),
  ),
  luceneQuery: chained(
    joined(oneOf('', '', '', 'NOT ', '-', '+'), luceneField, tie('value')),
    oneOf(' AND ', ' OR ', ' OR ', ' && ', ' '),
  ),
}));

/** A query that parses. */
export const validQuery: fc.Arbitrary<Query> = fc.oneof(
  kqlQuery!.map(inKql),
  luceneQuery!.map(inLucene),
);

/** A query that parses, after a small edit that may well break it. */
const editedQuery: fc.Arbitrary<Query> = fc
  .tuple(validQuery, fc.nat(), fc.nat(3), soup(2))
  .map(([{ query, language }, place, length, insert]) => {
    const from = place % (query.length + 1);
    return { query: query.slice(0, from) + insert + query.slice(from + length), language };
  });

/** Any text in either language. */
export const anyQuery: fc.Arbitrary<Query> = fc.oneof(
  validQuery,
  editedQuery,
  fc.record({ query: soup(), language: anyLanguage }),
);
