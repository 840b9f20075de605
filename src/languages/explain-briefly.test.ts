import { expect, it } from 'vitest';
import { inKql, inLucene } from '../testing/fixtures.js';
import { explain } from './explain-briefly.js';
import { parsedWith } from './parsed.js';

it.each([
  [inKql('(a:"b) c'), 'This quote is never closed.'],
  [inKql('"a" "b" "c"'), 'Join these clauses with “and” or “or”.'],
  [inKql('bytes:>5'), 'A clause is one field, one operator and one value, and “bytes:>5” is not.'],
  [inKql('a and '), 'Add a clause after “and”, or remove it.'],
  [inLucene('(a AND)'), 'Add a clause after “AND”, or remove it.'],
  [inLucene('a:/b'), 'A clause is one field, one operator and one value, and “a:” is not.'],
])('states the first rule that %j breaks', (query, message) => {
  expect(() => parsedWith(explain, query, {})).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ message, fixes: [] })] }),
  );
});
