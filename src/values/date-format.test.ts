import { expect, it } from 'vitest';
import { isKnownDateFormat, parseDate, writeDate } from './date-format.js';

const DAY = Date.UTC(2024, 2, 5);

it.each([
  [undefined, '2024-03-05T00:00:00.000Z'],
  ['yyyy/MM/dd', '2024/03/05'],
  ['epoch_second', '1709596800'],
  ['yyyy-MM||basic_date', '20240305'],
  ['date', '2024-03-05'],
  ['yyyy-DDD', '2024-065'],
  ["EEE, d MMMM yy 'at' h a Z", 'Tue, 5 March 24 at 12 AM +0000'],
])('writes a day in the format %s, and reads it back', (format, text) => {
  expect(writeDate(DAY, format)).toBe(text);
  expect(parseDate(text, format)?.clock).toBe(DAY);
});

it('writes nothing where the format would lose a part of the time', () => {
  expect(writeDate(DAY + 1000, 'yyyy/MM/dd')).toBeUndefined();
});

it.each(['2024/02/30', '2024/13/01', '2024/3/5', '2024/03/05 '])('refuses %j', (text) => {
  expect(parseDate(text, 'yyyy/MM/dd')).toBeUndefined();
});

it.each(['week_date', 'yyyy||YYYY-ww', 'd/M', 'yyyy]'])('does not claim to know %s', (format) => {
  expect(isKnownDateFormat(format)).toBe(false);
});
