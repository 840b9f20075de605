import { describe, expect, it } from 'vitest';
import * as build from '../dsl/filters/builders.js';
import { describeFilter } from './describe-filter.js';

const corner = { lat: 1, lon: 2 };
const values = (...all: string[]) => ({ type: 'values', field: 'a', values: all });

describe('describeFilter', () => {
  it.each<[object, object]>([
    [build.phraseFilter('a', false), values('false')],
    [build.phrasesFilter('a', [1, '']), values('1', '')],
    [{ query: { match: { a: { query: 'x', type: 'phrase' } } } }, values('x')],
    [{ meta: build.phraseFilter('a', 3).meta, script: { script: {} } }, values('3')],
    [{ exists: { field: 'a' } }, { type: 'exists', field: 'a' }],
    [build.geoPolygonFilter('a', [corner, corner, corner]), { type: 'area', field: 'a' }],
    [
      build.rangeFilter('a', { lt: 5, gte: 0 }),
      {
        type: 'range',
        field: 'a',
        ends: [
          { operator: '≥', value: '0' },
          { operator: '<', value: '5' },
        ],
      },
    ],
    [
      { meta: { type: 'combined', relation: 'OR', params: [build.existsFilter('a')] } },
      { type: 'combined', relation: 'or', filters: [build.existsFilter('a')] },
    ],
  ])('reads %j', (filter, description) => {
    expect(describeFilter(filter)).toEqual(description);
  });

  it.each([
    { prefix: { a: 'x' } },
    { match_phrase: { a: { query: 'x y', slop: 2 } } },
    { bool: { should: [{ match_phrase: { a: 1 } }, { match_phrase: { b: 1 } }] } },
    { bool: { should: [{ match_phrase: { a: 1 } }], must: [{ match_all: {} }] } },
  ])('shows %j as it is, since a summary would mislead', (query) => {
    expect(describeFilter({ query })).toEqual({ type: 'custom', json: JSON.stringify(query) });
  });
});
