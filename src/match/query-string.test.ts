import { describe, expect, it } from 'vitest';
import { finder, holding } from './testing/find.js';

describe('required, optional and prohibited clauses', () => {
  const find = finder('lucene', holding('text', 'a', 'b', 'a b', 'b c', 'd'));

  it.each([
    ['a c', [0, 2, 3]],
    ['a OR b AND c', [3]],
    ['a AND b OR b AND c', []],
    ['a OR NOT b', [0]],
    ['+b a', [1, 2, 3]],
    ['-a -b', [4]],
    ['a OR (NOT b)', [0, 2, 4]],
    ['text:(a AND "--")', [0, 2]],
    ['text:(a "--" AND b)', [2]],
  ])('%s finds %j', (query, expected) => expect(find(query)).toEqual(expected));

  it('follow default_operator', () => {
    expect(find('a b', { queryStringOptions: { default_operator: 'AND' } })).toEqual([2]);
  });
});

describe('terms', () => {
  const find = finder('lucene', [
    { text: 'The quick brown Fox', tag: 'Dark red', count: 5 },
    { text: ['fox quick', 'e-mail'], tag: 'red', count: 10, items: { name: 'x' } },
  ]);

  it.each([
    ['tag:(Dark red)', [0]],
    ['tag:(Dark OR red)', [1]],
    ['text:"quick fox"~1', [0]],
    ['text:"quick fox"~2', [0, 1]],
    ['text:"quick mail"~100', []],
    ['text:"quick mail"~101', [1]],
    ['text:borwn~1', [0]],
    ['text:fx~', []],
    ['text:BR?WN', [0]],
    ['tag:dark*', []],
    ['text:/B.*/', [0]],
    ['tag:/ed/', []],
    ['count:{5 TO 10]', [1]],
    ['count:<10', [0]],
    ['_exists_:count AND NOT _exists_:ip', [0, 1]],
    ['te\\*:mail', [1]],
    ['items.name:x', []],
    ['text:e-ma*', []],
  ])('%s finds %j', (query, expected) => expect(find(query)).toEqual(expected));

  it('are analysed before a star with analyze_wildcard', () => {
    const queryStringOptions = { analyze_wildcard: true, default_operator: 'AND' };
    expect(find('text:e-ma*', { queryStringOptions })).toEqual([1]);
  });

  it('of the wrong type find nothing, and are an error only beside a default field', () => {
    expect(find('count:many OR tag:/(/ OR tag:red')).toEqual([1]);
    expect(() => find('count:many', { defaultField: 'text' })).toThrow('“many”');
    expect(() => find('/(/', { defaultField: 'text' })).toThrow('not a valid regular expression');
  });
});
