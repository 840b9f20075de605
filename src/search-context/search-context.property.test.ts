import fc from 'fast-check';
import { expect, it } from 'vitest';
import { phraseFilter } from '../dsl/filters/builders.js';
import { holds } from '../testing/property.js';
import { addFilters } from './edit-filters.js';
import { fromSearchParams, toSearchParams } from './search-params.js';

it('any search survives a URL', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'&=#%+?"\\ \n'), fc.string({ unit: 'binary' })),
  });
  holds(
    fc.property(text, text, text, text, (query, field, value, prefix) => {
      const state = {
        query: { query, language: 'lucene' as const },
        filters: [phraseFilter(field, value, { negate: true })],
        timeRange: { from: '2026-03-01T10:00:00+01:00||-1d/d', to: 'now+1h' },
        indexPattern: 'logs-*,-old',
        refreshInterval: 5000,
      };
      const url = new URL(`https://example.com/?${toSearchParams(state, { prefix })}`);
      expect(fromSearchParams(url.search, { prefix })).toEqual({ state, ignored: [] });
    }),
    200,
  );
});

it('no filter is added twice, whatever a URL or a file put in it', () => {
  const any = fc.jsonValue({ maxDepth: 2 });
  const kind = fc.constantFrom('match_phrase', 'match', 'bool', 'range', 'exists', 'script');
  const type = fc.constantFrom('combined', 'phrase', 'phrases', 'range');
  const filter = fc.record({
    meta: fc.record({ type, key: fc.string(), params: any, relation: any }),
    query: fc.dictionary(kind, any),
  });
  holds(fc.property(filter, (given) => addFilters(addFilters([], [given]), [given]).length === 1));
});
