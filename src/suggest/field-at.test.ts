import { expect, it } from 'vitest';
import { logs } from '../testing/fixtures.js';
import { fieldAt } from './field-at.js';

it.each([
  ['a:1 and by|tes > 1', 'kuery', ['bytes', 'bytes']],
  ['|url:a', 'kuery', ['url', 'url']],
  ['items:{ na|me:a }', 'kuery', ['items.name', 'name']],
  ['"field wi|th spaces":a', 'kuery', ['field with spaces', '"field with spaces"']],
  ['labels.a|b:1', 'kuery', ['labels', 'labels.ab']],
  ['-ta|gs:a', 'lucene', ['tags', 'tags']],
  ['_exists_:u|rl', 'lucene', ['url', 'url']],
  ['url:by|tes', 'kuery', undefined],
  ['by|tes', 'kuery', undefined],
  ['no|pe:1', 'lucene', undefined],
] as const)('at %s in %s finds %j', (text, language, expected) => {
  const query = text.replace('|', '');
  const found = fieldAt({ query, language }, text.indexOf('|'), logs);
  expect(found && [found.field.name, query.slice(found.from, found.to)]).toEqual(expected);
});
