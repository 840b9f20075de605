import { expect, it } from 'vitest';
import { applyChanges } from '../query/change.js';
import type { Language } from '../query/query.js';
import { listSuggestion } from './pasted-list.js';

function afterPasting(place: string, pasted: string, language: Language = 'kuery') {
  const from = place.indexOf('|');
  const query = place.replace('|', () => pasted);
  const offer = listSuggestion({ query, language }, { from, to: from + pasted.length });
  return offer && applyChanges(query, [offer]);
}

it.each([
  ['ip:|', '10.0.0.1\r\n::1\r\n\r\n10.0.0.1\r\n', 'ip:("10.0.0.1" or "::1")'],
  ['name: | and b:1', 'Doe, J\nRoe, R', 'name: ("Doe, J" or "Roe, R") and b:1'],
  ['a:|', 'x, "y, ""z""";C:\\d\t*', 'a:("x" or "y, \\"z\\"" or "C:\\\\d" or "*")'],
  ['a:(|)', "['x', 'y']", 'a:("x" or "y")'],
  ['a:(w or |)', 'x,\ny,', 'a:(w or ("x" or "y"))'],
])('at %s makes a list of %j', (place, pasted, list) => {
  expect(afterPasting(place, pasted)).toBe(list);
});

it('writes Lucene too', () => {
  expect(afterPasting('a:|', 'x,y', 'lucene')).toBe('a:("x" OR "y")');
});

it.each([
  ['a:|', 'one value'],
  ['|', 'x,y'],
  ['a:"|"', 'x,y'],
  ['a:w|', 'x,y'],
  ['a > |', '1,2'],
  ['a:|', '(x or\ny)'],
])('at %s leaves %j alone', (place, pasted) => {
  expect(afterPasting(place, pasted)).toBeUndefined();
});
