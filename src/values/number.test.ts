import { expect, it } from 'vitest';
import { parseNumber } from './number.js';

it.each([
  ['1e3', 'long', 1000],
  ['+007', 'long', 7],
  ['.5', 'integer', 0.5],
  [' 5d', 'double', 5],
  ['9007199254740993', 'long', 9007199254740993n],
  ['9223372036854775807', 'long', 2n ** 63n - 1n],
  ['18446744073709551615', 'unsigned_long', 2n ** 64n - 1n],
  ['1e39', 'double', 1e39],
])('reads %j for a %s', (text, type, value) => expect(parseNumber(text, type)).toBe(value));

it.each([
  ['', 'long'],
  ['5d', 'long'],
  ['0x10', 'long'],
  ['1,000', 'long'],
  ['9223372036854775808', 'long'],
  ['1e400', 'long'],
  ['2147483648', 'integer'],
  ['1e39', 'float'],
  ['Infinity', 'double'],
])('rejects %j for a %s', (text, type) => expect(parseNumber(text, type)).toBeUndefined());
