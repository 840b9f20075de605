import { describe, expect, it } from 'vitest';
import {
  buildEsQuery,
  convert,
  createMatcher,
  format,
  toQueryDsl,
  validate,
  type QueryOptions,
} from './core.js';
import { inKql, inLucene, logs } from './testing/fixtures.js';

// These need most of the 256 MB that vite.config.ts gives. In a file of their own, they do not share
// it with the long queries that limits.test.ts keeps.

const chain = (clause: string, operator: string, count: number) =>
  Array(count).fill(clause).join(operator);

describe('a query that would exhaust the heap', () => {
  const fields = Array.from({ length: 2000 }, (_, index) => ({
    name: `f${index}`,
    type: 'string',
  }));
  const wide = { title: 'wide', fields };

  it.each([
    [`f*:(${chain('a', ' or ', 501)})`, {}],
    [chain('f* > 1', ' and ', 501), {}],
    [chain('a', ' or ', 501), { defaultField: 'f*' }],
  ])('by its wildcard names is one error, case %#', (text, options) => {
    const query = { query: text, language: 'kuery' } as const;
    const errors = (limits: QueryOptions) =>
      validate(query, wide, { ...options, ...limits }).filter(
        ({ severity }) => severity === 'error',
      );
    expect(errors({})).toMatchObject([{ code: 'query-too-long' }]);
    expect(() => toQueryDsl(query, wide, options)).toThrow('too many fields');
    expect(errors({ maxLength: 2_000_000 })).toEqual([]);
  });

  const many = (extra: (index: number) => object = () => ({})) => ({
    title: 'many',
    fields: Array.from({ length: 10_000 }, (_, index) => ({
      name: `g${index}`,
      type: 'string',
      ...extra(index),
    })),
  });

  it('by 100 clauses over 10,000 fields is one error, and the most that is allowed fits', () => {
    const pattern = many(() => ({ esTypes: ['keyword'], subType: { nested: { path: 'n' } } }));
    const query = (count: number) => inKql(chain('g*:v', ' or ', count));
    expect(() => toQueryDsl(query(100), pattern)).toThrow('too many fields');
    expect(JSON.stringify(buildEsQuery(pattern, query(15), [], { compact: true }))).toContain(
      'g9999',
    );
    expect(() => createMatcher(query(15), pattern)).toThrow('too many clauses');
  });

  it('by its wildcard names in Lucene is matched, or refused by the matcher', () => {
    const stars = (count: number) =>
      inLucene(Array.from({ length: count }, (_, n) => `g${'\\*'.repeat(n + 1)}:v`).join(' '));
    expect(createMatcher(stars(3), many())({ g9999: 'v' })).toBe(true);
    expect(() => createMatcher(stars(400), many())).toThrow('too many clauses');
  });

  it('by its indentation is formatted and converted on one line', () => {
    const deep = (text: string) => '('.repeat(199) + text + ')'.repeat(199);
    const words = deep(chain('a', ' ', 490_000));
    expect(format({ query: words, language: 'lucene' }, { width: 80 })).toBe(words);

    const lines = `${'x and not ('.repeat(199)}${chain('a', '\nor ', 20_000)}${')'.repeat(199)}`;
    const { query, exact } = convert({ query: lines, language: 'kuery' }, 'lucene');
    expect([exact, query.query.length]).toEqual([true, lines.length]);
  });

  it('by its tests is refused by the matcher', () => {
    const query = { query: chain('-a', ' ', 200_000), language: 'lucene' } as const;
    expect(() => createMatcher(query, logs)).toThrow('too many clauses');
  });
});

it('converts as many stars as fit in a query', () => {
  const { notes } = convert({ query: chain('*', ' ', 500_000), language: 'lucene' }, 'kuery');
  expect(notes).toMatchObject([{ code: 'query-too-long' }]);
});
