import { describe, expect, it } from 'vitest';
import { createPolicy } from '../check/policy.js';
import { buildEsQuery } from '../dsl/filters/build-es-query.js';
import {
  existsFilter,
  geoBoundingBoxFilter,
  geoPolygonFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
} from '../dsl/filters/builders.js';
import { indexPatternFromMapping } from '../providers/mapping.js';
import { checkFilters } from './filters.js';

const keyword = { type: 'keyword' };
const pattern = indexPatternFromMapping({
  properties: {
    name: keyword,
    pay: keyword,
    salary: { type: 'alias', path: 'pay' },
    place: { type: 'geo_point' },
    items: { type: 'nested', properties: { sku: keyword } },
  },
});
const policy = createPolicy({ allowedFields: (name) => name !== 'pay' });
const point = { lat: 1, lon: 2 };
const combined = (...params) => ({ meta: { type: 'combined', relation: 'AND', params } });
const posing = (query) => ({ meta: { type: 'phrase', key: 'name' }, query });

describe('checkFilters', () => {
  it('keeps the meaning of the filters that it allows', () => {
    const filters = [
      phraseFilter('name', 'a', { negate: true }),
      phrasesFilter('items.sku', ['a', 1]),
      phrasesFilter('name', []),
      rangeFilter('name', { gte: 'a', lt: undefined }),
      existsFilter('name'),
      geoBoundingBoxFilter('place', { topLeft: point, bottomRight: point }),
      geoPolygonFilter('place', [point, point, point]),
      { query: { geo_distance: { distance: '1km', place: [2, 1] } } },
      { range: { name: { gt: 'a' } }, $state: { store: 'appState' } },
      { query: { match: { name: { query: 'a', type: 'phrase' } } } },
      { meta: { type: 'phrase', key: 'pay' }, query: { terms: { name: ['a'] } } },
      combined(existsFilter('name', { negate: true }), existsFilter('pay', { disabled: true })),
      existsFilter('pay', { disabled: true }),
      null,
    ];
    const { allowed, refused } = checkFilters(filters, pattern, policy);
    expect(refused).toEqual([]);
    expect(buildEsQuery(pattern, [], allowed)).toEqual(buildEsQuery(pattern, [], filters));
  });

  it.each([
    posing({ match_phrase: { pay: 9 } }),
    posing({ match_phrase: { name: 'a', pay: 9 } }),
    posing({ query: { range: { salary: { gt: 1 } } } }),
    posing({ exists: { field: 'p*' } }),
    posing({ bool: { must_not: [{ term: { name: 'a' } }, { term: { pay: 9 } }] } }),
    { meta: { type: 'exists', key: 'pay' } },
    { missing: { field: 'pay' } },
    combined(existsFilter('name'), combined(existsFilter('pay'))),
  ])('refuses %j, which reaches a forbidden field', (filter) => {
    expect(checkFilters([filter], pattern, policy)).toEqual({ allowed: [], refused: [filter] });
  });

  it.each([
    posing({ script: { script: 'true' } }),
    posing({ query_string: { query: 'a' } }),
    posing({ wrapper: { query: 'e30=' } }),
    posing({ terms: { name: { index: 'other', id: '1', path: 'secret' } } }),
    posing({ geo_shape: { place: { indexed_shape: { index: 'other', id: '1' } } } }),
    posing({ bool: { filter: { script: { script: 'true' } } } }),
    posing({ term: { name: 'a' }, script: { script: 'true' } }),
    posing({ constructor: {} }),
    { condition: 'a' },
    'text',
  ])('refuses %j even without a policy', (filter) => {
    expect(checkFilters([filter], pattern)).toEqual({ allowed: [], refused: [filter] });
  });

  it('refuses deep filters without overflowing the stack', () => {
    let [query, filter] = [{ match_all: {} }, existsFilter('name')];
    for (let depth = 0; depth < 50_000; depth++) {
      [query, filter] = [{ bool: { must: query } }, combined(filter)];
    }
    expect(checkFilters([{ query }, filter], pattern).allowed).toEqual([]);
  });
});
