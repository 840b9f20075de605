import { expect, it } from 'vitest';
import { parseRegex } from './regex-syntax.js';

const verdict = (source: string) => {
  const result = parseRegex(source);
  return 'offset' in result ? result.type : 'valid';
};

it.each([
  '',
  '()',
  '*a',
  '(|a)',
  '[]a]',
  String.raw`[\d-z]`,
  '<5-1>',
  '"(("',
  '~a&b',
  'a{2,}',
  '^a$',
])('accepts /%s/', (source) => expect(verdict(source)).toBe('valid'));

it.each([
  '(',
  'a)',
  'a|',
  '[a',
  '[a-]',
  '[b-a]',
  'a{',
  'a{,2}',
  'a{2,1}',
  '<a>',
  '"a',
  '~',
  '\\',
  '\\p',
])('rejects /%s/', (source) => expect(verdict(source)).toBe('invalid'));

it('says where an expression goes wrong', () => {
  expect(parseRegex('ab)c')).toEqual({ type: 'invalid', offset: 2 });
});

it('stops at deep nesting, but not at length', () => {
  for (const piece of ['(', '~', '*'])
    expect(verdict(`a${piece.repeat(100_000)}`)).toBe('too-deep');
  expect(verdict(`${'a|'.repeat(100_000)}a`)).toBe('valid');
});
