import { expect, it } from 'vitest';
import { analyze } from '../../src/match/text/analyzer.js';
import { Random } from '../../stories/data/random.js';
import { request } from './launcher/client.js';
import { engineUrl, inBatches, sampleSize } from './testing/engine.js';
import { seed } from './testing/queries.js';

const ASCII = [...`abZ019_.,:;'"-/@ #*\n`];
const BEYOND = [
  ...'éÉßİıΣσЖאבع٣한글東京ひらカターไทยक’·\u00a0\u00ad\u0301\u200b½²Ａ𝐀😀©',
  ...['👍🏽', '👩‍💻', '🇫🇷', '❤️', 'कि', 'น้ำ'],
];

async function wordsOnEngine(text: string) {
  const body = { analyzer: 'standard', text };
  type Answer = { tokens: { token: string }[] };
  const { tokens } = await request<Answer>('POST', `${engineUrl()}/_analyze`, body);
  return tokens.map(({ token }) => token);
}

it(`splits text into the words that the standard analyzer does (seed ${seed})`, async () => {
  const random = new Random(seed);
  const textOf = (alphabet: string[]) => random.several(1, 8, () => random.pick(alphabet)).join('');
  const count = await sampleSize(1000);
  const texts = [
    ...random.several(count, count, () => textOf(ASCII)),
    ...random.several(2 * count, 2 * count, () => textOf([...ASCII, ...BEYOND])),
    'x'.repeat(600),
  ];
  const engine = await inBatches(texts, wordsOnEngine);
  const results = texts.map((text, at) => ({ text, ours: analyze(text), engine: engine[at]! }));
  expect(results.filter(({ ours, engine }) => ours.join('|') !== engine.join('|'))).toEqual([]);
});
