import { describe, expect, it } from 'vitest';
import { QueryError } from '../../query/diagnostic.js';
import { toQueryDsl } from '../to-query-dsl.js';
import { buildEsQuery } from './build-es-query.js';
import { existsFilter, phraseFilter, phrasesFilter, rangeFilter } from './builders.js';

const pattern = {
  title: 'test',
  timeFieldName: 'at',
  fields: [
    { name: 'at', type: 'date' },
    { name: 'k', type: 'string', esTypes: ['keyword'] },
    { name: 'items.n', type: 'number', subType: { nested: { path: 'items' } } },
    { name: 'hour', type: 'number', scripted: true, script: '1' },
  ],
};
const kql = (query) => ({ query, language: 'kuery' });
const lucene = (query) => ({ query, language: 'lucene' });
const bool = (lists) => ({ bool: { must: [], filter: [], should: [], must_not: [], ...lists } });
const exists = (field) => ({ exists: { field } });

describe('buildEsQuery', () => {
  it('filters by KQL, scores by Lucene and leaves out blank queries', () => {
    expect(
      buildEsQuery(pattern, [kql('k:a'), lucene('b'), kql(' '), lucene(''), lucene('{}')], []),
    ).toEqual(
      bool({ filter: [toQueryDsl(kql('k:a'), pattern)], must: [{ query_string: { query: 'b' } }] }),
    );
    expect(
      buildEsQuery(pattern, kql('k:a'), [], { filtersInMustClause: true }).bool.must,
    ).toHaveLength(1);
  });

  it('takes one of each, or none', () => {
    expect(buildEsQuery(pattern, kql('k:a'), existsFilter('k'))).toEqual(
      buildEsQuery(pattern, [kql('k:a')], [existsFilter('k')]),
    );
    expect(buildEsQuery(undefined, undefined)).toEqual(bool({}));
  });

  it('takes the Query DSL object of an old saved search', () => {
    expect(buildEsQuery(pattern, lucene(exists('k')))).toEqual(bool({ must: [exists('k')] }));
  });

  it('throws for a query that does not compile', () => {
    expect(() => buildEsQuery(pattern, kql('k:('))).toThrow(QueryError);
  });

  it('negates filters, and leaves out disabled and null ones', () => {
    const filters = [
      existsFilter('a'),
      existsFilter('b', { negate: true }),
      existsFilter('c', { disabled: true }),
      null,
    ];
    expect(buildEsQuery(pattern, [], filters)).toEqual(
      bool({ filter: [exists('a')], must_not: [exists('b')] }),
    );
  });

  it('applies a time range to the time field, if there is one', () => {
    const options = { timeRange: { from: 'now-1d/d', to: 'now' }, timeZone: '+02:00' };
    const at = {
      gte: 'now-1d/d',
      lte: 'now',
      format: 'strict_date_optional_time',
      time_zone: '+02:00',
    };
    expect(buildEsQuery(pattern, [], [], options)).toEqual(bool({ filter: [{ range: { at } }] }));
    expect(buildEsQuery({ title: '', fields: [] }, [], [], options)).toEqual(bool({}));
  });

  it.each([
    ['1700000000000', 'strict_date_optional_time||epoch_millis'],
    ['2025', 'strict_date_optional_time'],
  ])('gives a time range from %s the format %s', (from, format) => {
    const { filter } = buildEsQuery(pattern, [], [], { timeRange: { from, to: 'now' } }).bool;
    expect(filter).toMatchObject([{ range: { at: { format } } }]);
  });

  it('labels the whole query and not its parts', () => {
    expect(buildEsQuery(pattern, lucene('b'), [], { name: 'q', boost: 2 })).toEqual(
      bool({ must: [{ query_string: { query: 'b' } }], _name: 'q', boost: 2 }),
    );
  });

  it('wraps a filter on a nested field, once', () => {
    const nested = { nested: { path: 'items', query: exists('items.n'), ignore_unmapped: true } };
    const filters = [existsFilter('items.n'), { query: nested }];
    expect(buildEsQuery(pattern, [], filters, { nestedIgnoreUnmapped: true }).bool.filter).toEqual([
      nested,
      nested,
    ]);
  });

  it('tests a scripted field with a script', () => {
    const filters = [phraseFilter('hour', '7'), rangeFilter('hour', { gte: 1, lt: undefined })];
    const scripts = buildEsQuery(pattern, [], filters).bool.filter;
    expect(scripts.map(({ script }) => script.script.params)).toEqual([{ value: 7 }, { gte: 1 }]);
  });

  it('compiles combined filters at any depth', () => {
    const combined = (relation, params, negate = false) => ({
      meta: { type: 'combined', relation, params, negate },
      query: {},
    });
    const inner = combined('AND', [existsFilter('b'), existsFilter('c', { disabled: true })], true);
    expect(
      buildEsQuery(pattern, [], combined('OR', [existsFilter('a'), inner])).bool.filter,
    ).toEqual([
      {
        bool: {
          should: [exists('a'), { bool: { must_not: { bool: { filter: [exists('b')] } } } }],
          minimum_should_match: 1,
        },
      },
    ]);
  });

  it('can leave out filters on fields that the pattern lacks', () => {
    const custom = { meta: { type: 'custom', key: 'query' }, query: exists('other') };
    const filters = [existsFilter('k'), existsFilter('gone'), custom];
    const { filter } = buildEsQuery(pattern, [], filters, {
      ignoreFilterIfFieldNotInIndex: true,
    }).bool;
    expect(filter).toEqual([exists('k'), exists('other')]);
  });

  it('compacts queries and filters into the outer lists, and changes no input', () => {
    const filters = [phrasesFilter('k', ['x', 'y'], { negate: true })];
    const before = structuredClone(filters);
    expect(
      buildEsQuery(pattern, kql('k:* and at:* and not z:*'), filters, { compact: true }),
    ).toEqual(
      bool({
        filter: [exists('k'), exists('at')],
        must_not: [exists('z'), { terms: { k: ['x', 'y'] } }],
      }),
    );
    expect(filters).toEqual(before);
  });

  it('compacts 50,000 filters', () => {
    const filters = Array(50_000).fill({
      query: { bool: { must_not: [exists('a'), exists('b')] } },
    });
    expect(buildEsQuery(pattern, [], filters, { compact: true }).bool.must_not).toHaveLength(
      100_000,
    );
  });

  it.each([
    ['null', null, /must be an object/],
    ['a list with a gap', [existsFilter('k'), undefined], /must be an object/],
    ['a filter without a query', [{ meta: { disabled: true } }], /has no query/],
    ['an empty combined filter', [{ meta: { type: 'combined', params: [] } }], /test nothing/],
    ['an empty list of values', [{ query: { bool: { should: [] } } }], /test nothing/],
    [
      'a disabled part',
      [{ meta: { type: 'combined', params: [existsFilter('k', { disabled: true })] } }],
      /no part of it can be disabled/,
    ],
  ])('refuses %s as required filters', (_, requiredFilters, message) => {
    expect(() => buildEsQuery(pattern, [], [], { requiredFilters })).toThrow(message);
  });

  it('keeps filters on fields that may be there although they are not listed', () => {
    const filters = [existsFilter('labels.env'), existsFilter('_id'), existsFilter('gone')];
    const kept = (more) =>
      buildEsQuery({ ...pattern, ...more }, [], filters, { ignoreFilterIfFieldNotInIndex: true })
        .bool.filter;
    expect(kept({ openObjects: ['labels'] })).toEqual([exists('labels.env'), exists('_id')]);
    expect(kept({ partial: true })).toHaveLength(3);
  });

  it('joins a combined filter by and, if it has a relation that is not the text OR', () => {
    const meta = { type: 'combined', relation: { toString: 1 }, params: [existsFilter('a')] };
    expect(buildEsQuery(pattern, [], { meta }).bool.filter).toEqual([
      { bool: { filter: [exists('a')] } },
    ]);
  });
});
