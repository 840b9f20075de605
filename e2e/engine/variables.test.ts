import fc from 'fast-check';
import {
  createMatcher,
  indexPatternFromMapping,
  toQueryDsl,
  type Query,
  type QueryOptions,
} from 'kql-query-bar/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { inKql, inLucene } from '../../src/testing/fixtures.js';
import { hostileText } from '../../src/testing/variables.js';
import { createIndex, sampleSize, type TestIndex } from './testing/engine.js';

const mappings = {
  properties: {
    name: { type: 'keyword' },
    note: { type: 'text' },
    size: { type: 'long' },
    at: { type: 'date' },
    items: { type: 'nested', properties: { sku: { type: 'keyword' } } },
  },
};
const pattern = indexPatternFromMapping({ mappings });
const drawn = fc.sample(hostileText, { seed: 1, numRuns: await sampleSize(60) });
const names = [...new Set(['', '*', 'a', 'ab', 'a*', 'a OR b', '>a', 'TO', '\\', '$v', ...drawn])];
const documents = names.map((name, position) => ({
  name,
  note: position % 2 ? 'quick fox' : 'fox quick',
  size: position - 2,
  at: new Date(Date.UTC(2025, 0, 1, position)).toISOString(),
  items: [{ sku: name }],
}));
type Document = (typeof documents)[number];

let index: TestIndex;
beforeAll(async () => void (index = await createIndex({ mappings, documents })));
afterAll(() => index.remove());

type Case = [Query, QueryOptions, (document: Document) => boolean];

/** Holds the engine and the matcher to hits that were worked out without any query. */
async function expectHits(cases: Case[]) {
  const idsOf = (test: Case[2]) => documents.flatMap((one, id) => (test(one) ? String(id) : []));
  const outcomes = await index.outcomes(
    cases.map(([query, options]) => toQueryDsl(query, pattern, options)),
  );
  cases.forEach(([query, options, test], position) => {
    const about = JSON.stringify([query, options]);
    expect(outcomes[position], about).toEqual({ ids: idsOf(test) });
    expect(idsOf(createMatcher(query, pattern, options)), about).toEqual(idsOf(test));
  });
}

const inBoth = (text: string) => [inKql(text), inLucene(text)];

it('finds exactly the value, or the values of a list, whatever they spell', () =>
  expectHits(
    names.flatMap((value, position) => {
      const list = names.slice(position, position + (position % 4));
      const options = { variables: { v: value, list }, defaultField: 'name' };
      const isValue = ({ name }: Document) => name === value;
      const isListed = ({ name }: Document) => list.includes(name);
      const tests: [Query[], Case[2]][] = [
        [[...inBoth('name:$v'), ...inBoth('$v'), inKql('items:{ sku:$v }')], isValue],
        [[inLucene('name:($v $v)'), inLucene('name:/z\\\\/ OR name:$v')], isValue],
        [[inLucene('name:["z\\\\" TO z] OR name:$v')], isValue],
        [[inKql('name >= $v and name <= $v')], isValue],
        [/^\*?$/.test(value) ? [] : [inLucene('name:[$v TO $v]')], isValue],
        [[...inBoth('name:$list'), inKql('items:{ sku:$list }')], isListed],
        [inBoth('size:* AND NOT name:$list'), (one) => !isListed(one)],
      ];
      return tests.flatMap(([queries, test]) =>
        queries.map((query): Case => [query, options, test]),
      );
    }),
  ));

it('takes text as a phrase, numbers with their sign, and dates in the time zone', () => {
  const variables = { words: 'quick fox', sizes: [-1, 3], least: -1, hour: '2025-01-01T03:00:00' };
  const options = { variables: { ...variables, none: [] }, timeZone: '+01:00' };
  const tests: [Query[], Case[2]][] = [
    [inBoth('note:$words'), ({ note }) => note === 'quick fox'],
    [inBoth('size:$sizes'), ({ size }) => size === -1 || size === 3],
    [[inKql('size > $least'), inLucene('size:>$least')], ({ size }) => size > -1],
    [inBoth('at:$hour'), ({ at }) => at.startsWith('2025-01-01T02')],
    [inBoth('size:3 AND note:$none'), () => false],
  ];
  return expectHits(
    tests.flatMap(([queries, test]) => queries.map((query): Case => [query, options, test])),
  );
});
