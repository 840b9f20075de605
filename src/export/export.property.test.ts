import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { kqlSpelling } from '../kql/spelling.js';
import { luceneSpelling } from '../lucene/spelling.js';
import { createMatcher } from '../match/index.js';
import { field, inKql, inLucene } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { toEql, toEsql } from './index.js';
import { awkwardName, awkwardText } from './testing/awkward.js';
import { runEql } from './testing/run-eql.js';
import { tokensOf } from './testing/tokens.js';

const patternOf = (...fields: ReturnType<typeof field>[]) => ({ title: '', fields });

describe.each([toEsql, toEql])('%o', (exported) => {
  it('writes a name and a value as one token each, which reads back the same', () => {
    const property = fc.property(awkwardName, awkwardText, (name, value) => {
      const indexPattern = patternOf(field(name, 'keyword'));
      const typed = inKql(`${kqlSpelling.field(name)}:${kqlSpelling.phrase(value)}`);
      const [column, ...rest] = tokensOf(exported(typed, indexPattern).text);
      expect([name, { name }]).toContainEqual(column);
      expect(rest).toEqual(['==', { string: value }]);
    });
    holds(property, 500);
  });

  it('lets no text add a clause or a pipe, wherever it stands', () => {
    const kinds = [
      [field('f', 'keyword')],
      [field('f', 'keyword', { multiValued: true })],
      [field('f', 'text')],
      [field('other', 'keyword')],
    ];
    const forms = [
      (text: string) => inKql(`f:${kqlSpelling.phrase(text)}`),
      (text: string) => inKql(`f > ${kqlSpelling.phrase(text)}`),
      (text: string) => inKql(kqlSpelling.phrase(text)),
      (text: string) => inKql(`n:{ f:${kqlSpelling.phrase(text)} }`),
      (text: string) => inLucene(`f:${luceneSpelling.word([text, { wildcard: '*' }])}`),
      () => inKql('f:$value'),
      () => inLucene('f:$value'),
    ];
    const nested = field('n.f', 'keyword', { subType: { nested: { path: 'n' } } });
    const [kind, form] = [fc.constantFrom(...kinds), fc.constantFrom(...forms)];
    const property = fc.property(
      kind,
      form,
      awkwardText,
      fc.boolean(),
      (fields, write, value, caseInsensitive) => {
        const options = { caseInsensitive, variables: { value } };
        const tokens = tokensOf(exported(write(value), patternOf(...fields, nested), options).text);
        expect(tokens.filter((token) => typeof token !== 'string').length).toBeLessThan(2);
        expect(tokens.filter((token) => /^(and|or|not)$/i.test(String(token)))).toEqual([]);
      },
    );
    holds(property, 500);
  });
});

it('finds by the EQL reference what the matcher finds, where toEql is exact', () => {
  const values = {
    a: ['x', 'X', 'xy', 'x*', 'y?', 'Éx'],
    'b-c': ['x', 'y'],
    n: [1, 2, 30],
    on: [true, false],
    ip: ['10.0.0.1', '10.1.0.1', '::1'],
  };
  const types = { a: 'keyword', 'b-c': 'keyword', n: 'long', on: 'boolean', ip: 'ip' };
  const indexPattern = patternOf(...Object.entries(types).map(([name, type]) => field(name, type)));
  const columns = Object.entries(values).map(
    ([name, own]) => [name, fc.constantFrom<unknown>(undefined, ...own)] as const,
  );
  const events = fc.sample(fc.record(Object.fromEntries(columns)), { seed: 1, numRuns: 40 });
  // prettier-ignore
  const clause = fc.constantFrom(
    'a:x', 'a:"x*"', 'a:x*', 'a:*\\*', 'a:y?*', 'a:Éx', 'a:(xy or X)', 'a:*', 'a >= x', 'b-c:y',
    'b-c:*', 'n:2', 'n > 1', 'n <= 2', 'n:*', 'on:true', 'on > false', 'ip:10.0.0.0/16',
    'ip:"::1"', 'ip:"::ffff:10.0.0.1"', 'absent:1', 'absent:*',
  );
  const { query } = fc.letrec<{ query: string }>((tie) => ({
    query: fc.oneof(
      { maxDepth: 4 },
      clause,
      tie('query').map((inner) => `not (${inner})`),
      fc
        .tuple(
          fc.array(tie('query'), { minLength: 2, maxLength: 3 }),
          fc.constantFrom(' and ', ' or '),
        )
        .map(([parts, operator]) => `(${parts.join(operator)})`),
    ),
  }));
  const property = fc.property(query, fc.boolean(), (text, caseInsensitive) => {
    const input = [inKql(text), indexPattern, { caseInsensitive }] as const;
    const result = toEql(...input);
    expect(result.exact).toBe(true);
    const found = events.filter((event) => runEql(result.text, event as never));
    expect(found).toEqual(events.filter(createMatcher(...input)));
  });
  holds(property, 500);
});
