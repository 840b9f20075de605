import { expect, it } from 'vitest';
import { analyze } from './analyzer.js';

it.each([
  ["Don't e-mail User@Example.com.", ["don't", 'e', 'mail', 'user', 'example.com']],
  ['GET /a/b_c.html?x=1,000.5;', ['get', 'a', 'b_c.html', 'x', '1,000.5']],
  ['v1.2 a.1 10.0.0.1 12:30 a:b ___', ['v1.2', 'a', '1', '10.0.0.1', '12', '30', 'a:b']],
  ['CAFÉ İstanbul ΟΔΟΣ', ['café', 'istanbul', 'οδοσ']],
  ['東京のカタカナ 한글 ไทย', ['東', '京', 'の', 'カタカナ', '한글', 'ไทย']],
  ['ok👍🏽👩‍💻 \ud800', ['ok', '👍🏽', '👩‍💻']],
])('splits %j', (text, words) => expect(analyze(text)).toEqual(words));

it.each(['x', 'é'])('cuts a word of a million %s after every 255', (letter) => {
  const words = analyze(letter.repeat(1_000_000));
  expect([words.length, words[0]]).toEqual([3922, letter.repeat(255)]);
});

it('does not overflow on a word of ten million letters', () => {
  expect(analyze('x'.repeat(10_000_000))).toHaveLength(39_216);
});
