import { describe, expect, it } from 'vitest';
import { phrasesFilter } from '../dsl/filters/builders.js';
import { fromSearchParams } from './search-params.js';

describe('search parameters', () => {
  it.each([
    ['page=2', {}],
    ['q=a:1', { query: { query: 'a:1', language: 'kuery' } }],
    ['q=100%', { query: { query: '100%', language: 'kuery' } }],
    ['from=now-1d/d+8h', { timeRange: { from: 'now-1d/d+8h', to: 'now' } }],
    ['refresh=1', { refreshInterval: 1000 }],
    ['refresh=0', { refreshInterval: 0 }],
  ])('can be written by hand: %s', (params, state) => {
    expect(fromSearchParams(params)).toEqual({ state, ignored: [] });
  });

  it.each([
    ['lang', 'sql'],
    ['filters', '[{"meta":{"ke'],
    ['filters', '{}'],
    ['filters', '[null]'],
    ['filters', '[{"meta":null,"query":{"match_all":{}}}]'],
    ['filters', '[{"meta":{}}]'],
    ['filters', '[{"meta":{"type":"combined","params":[{}]}}]'],
    ['filters', `[{"query":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}]`],
    ['filters', `[{"query":${'{"bool":{"must_not":'.repeat(1500)}{}${'}}'.repeat(1500)}}]`],
    ['from', 'now-15'],
    ['from', 'yesterday'],
    ['from', '2026-13-45'],
    ['to', 'now'],
    ['index', ''],
    ['refresh', '-5'],
    ['refresh', 'NaN'],
  ])('lose only a mangled %s (%#)', (name, value) => {
    expect(fromSearchParams(new URLSearchParams({ q: 'a', [name]: value }))).toEqual({
      state: { query: { query: 'a', language: 'kuery' } },
      ignored: [name],
    });
  });

  it('hold a large filter deep inside combined ones', () => {
    let filter = phrasesFilter(
      'a',
      Array.from({ length: 50_000 }, (_, index) => index),
    );
    for (let depth = 0; depth < 200; depth++)
      filter = { meta: { type: 'combined', params: [filter] } };
    const params = new URLSearchParams({ filters: JSON.stringify([filter]) });
    expect(fromSearchParams(params).ignored).toEqual([]);
  });
});
