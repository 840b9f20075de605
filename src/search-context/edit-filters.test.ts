import { describe, expect, it } from 'vitest';
import { existsFilter, phraseFilter, phrasesFilter, rangeFilter } from '../dsl/filters/builders.js';
import { addFilters, filterFor, filterOut } from './edit-filters.js';

const negate = true;

describe('filterFor and filterOut', () => {
  it('add a value once, whether it comes as a number or as text', () => {
    expect(filterFor(filterFor([], 'a', 404), 'a', '404')).toEqual([phraseFilter('a', 404)]);
  });

  it('turn and enable a filter in its place, with its alias', () => {
    const filters = [phraseFilter('a', 1, { disabled: true, alias: 'One' }), phraseFilter('b', 1)];
    expect(filterOut(filters, 'a', 1)).toEqual([
      phraseFilter('a', 1, { negate, alias: 'One' }),
      phraseFilter('b', 1),
    ]);
    expect(filters[0]?.meta?.disabled).toBe(true);
  });

  it('know the shapes that Kibana has stored, and drop a contradiction', () => {
    const old = { query: { match: { a: { query: 'x', type: 'phrase' } } } };
    expect(filterFor([old, phraseFilter('a', 'x', { negate })], 'a', 'x')).toEqual([
      { ...old, meta: { negate: false, disabled: false } },
    ]);
  });

  it.each([[null], [undefined], [[]], [[null]]])('read %j as an absent field', (value) => {
    expect(filterFor([], 'a', value)).toEqual([existsFilter('a', { negate })]);
    expect(filterOut([], 'a', value)).toEqual([existsFilter('a')]);
  });

  it.each([0, false, ''])('read %j as a value', (value) => {
    expect(filterFor([], '__proto__', value)).toEqual([phraseFilter('__proto__', value)]);
  });

  it('add a filter for each value of a list', () => {
    expect(filterOut([], 'a', ['x', 'y', 'x'])).toEqual(
      ['x', 'y'].map((value) => phraseFilter('a', value, { negate })),
    );
  });
});

describe('addFilters', () => {
  it('ignores the order of values and keys, but no difference in meaning', () => {
    const filters = [phrasesFilter('a', [1, 2]), rangeFilter('a', { gte: 1, lt: 2 })];
    const same = [phrasesFilter('a', [2, 1]), rangeFilter('a', { lt: 2, gte: 1 })];
    const other = rangeFilter('a', { gte: 1, lt: 2, time_zone: '+01:00' });
    expect(addFilters(filters, [...same, other])).toEqual([...filters, other]);
  });
});
