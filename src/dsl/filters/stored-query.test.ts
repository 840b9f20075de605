import { describe, expect, it } from 'vitest';
import { storedQuery } from './stored-query.js';

const $state = { store: 'appState' };
const range = { range: { n: { gte: 1 } } };
const box = { top_left: { lat: 2, lon: 0 }, bottom_right: { lat: 0, lon: 2 } };

describe('storedQuery', () => {
  it.each([
    ['under query', { meta: {}, $state, query: range }, range],
    ['at the top level', { meta: {}, $state, ...range }, range],
    ['at the top level, beside an empty query', { query: {}, ...range }, range],
    ['in a search body', { query: { query: range, size: 5 } }, range],
    ['as match_all', { meta: { type: 'match_all' }, match_all: {} }, { match_all: {} }],
    [
      'as a match of the type phrase',
      { query: { match: { k: { query: 'a', type: 'phrase' } } } },
      { match_phrase: { k: { query: 'a' } } },
    ],
    [
      'as a plain match',
      { query: { match: { k: { query: 'a' } } } },
      { match: { k: { query: 'a' } } },
    ],
    ['as missing', { missing: { field: 'k' } }, { bool: { must_not: { exists: { field: 'k' } } } }],
    [
      'only as a phrase in meta',
      { meta: { type: 'phrase', key: 'k', params: { query: 0 } } },
      { match_phrase: { k: 0 } },
    ],
    ['only as a range in meta', { meta: { type: 'range', key: 'n', params: { gte: 1 } } }, range],
    ['only as exists in meta', { meta: { type: 'exists', key: 'k' } }, { exists: { field: 'k' } }],
    [
      'only as a box in meta',
      { meta: { type: 'geo_bounding_box', key: 'p', params: box } },
      { geo_bounding_box: { p: box } },
    ],
  ])('finds a query stored %s', (_, filter, expected) => {
    expect(storedQuery(filter)).toEqual(expected);
  });

  it('names a filter that has none', () => {
    expect(() => storedQuery({ meta: { alias: 'Mine' }, query: {} })).toThrow(
      'The filter "Mine" has no query',
    );
  });
});
