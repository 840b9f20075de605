import { describe, expect, it } from 'vitest';
import { geoBoundingBoxFilter, geoPolygonFilter, phraseFilter, phrasesFilter } from './builders.js';

const [a, b] = [
  { lat: 2, lon: 0 },
  { lat: 0, lon: 3 },
];

describe('filter builders', () => {
  it('give the shape that Kibana stores', () => {
    expect(phraseFilter('k', 'a', { negate: true })).toEqual({
      meta: {
        type: 'phrase',
        key: 'k',
        params: { query: 'a' },
        negate: true,
        disabled: false,
        alias: null,
      },
      query: { match_phrase: { k: 'a' } },
    });
    expect(geoBoundingBoxFilter('p', { topLeft: a, bottomRight: b }).query).toEqual({
      geo_bounding_box: { p: { top_left: a, bottom_right: b }, ignore_unmapped: true },
    });
  });

  it('take __proto__ as a field name', () => {
    expect(JSON.stringify(phraseFilter('__proto__', 1).query)).toBe(
      '{"match_phrase":{"__proto__":1}}',
    );
  });

  it('match nothing for an empty list', () => {
    expect(phrasesFilter('k', []).query).toEqual({ match_none: {} });
  });

  it('refuse a polygon of two points', () => {
    expect(() => geoPolygonFilter('p', [a, b])).toThrow('at least 3 points');
  });
});
