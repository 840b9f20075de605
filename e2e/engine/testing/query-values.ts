import type { Random } from '../../../stories/data/random.js';
import { values } from './corpus.js';

/** A kind of field, by the values that it holds. */
export type Kind = keyof typeof values;

/** The searchable fields of the corpus by their nested path, with names relative to it. */
export const fieldsByPath: Record<string, [name: string, kind: Kind][]> = {
  '': [
    ['title', 'word'],
    ['body', 'word'],
    ['body', 'word'],
    ['title.keyword', 'word'],
    ['tag', 'keyword'],
    ['label', 'keyword'],
    ['odd name', 'keyword'],
    ['user.name', 'keyword'],
    ['user.home.city', 'keyword'],
    ['size', 'long'],
    ['level', 'integer'],
    ['ratio', 'decimal'],
    ['price', 'decimal'],
    ['active', 'boolean'],
    ['address', 'ip'],
    ['seen', 'date'],
    ['seen', 'date'],
  ],
  items: [
    ['name', 'keyword'],
    ['note', 'word'],
    ['stock', 'long'],
  ],
  'items.parts': [
    ['code', 'keyword'],
    ['weight', 'decimal'],
  ],
};

/** Names that are no single field: wildcards, objects, and what the corpus lacks. */
export const looseNames = ['user.*', 'title*', '*name', '*.city', 'user', 'user.home', 'missing'];

/** Whether a kind of field takes wildcards. */
export const isString = (kind: Kind) => kind === 'word' || kind === 'keyword';

const BLOCKS = [
  '10.0.0.0/24',
  '10.0.0.9/8',
  '192.0.2.128/25',
  '0.0.0.0/0',
  '2001:db8::/32',
  '::/64',
];
const PARTIAL_DATES = [
  '2024',
  '2024-03',
  '2024-03-31',
  '2024-03-31T02',
  '2024-10-27T02:30',
  '2024-03-10',
];
const ODD_NUMBERS = ['1e3', '7.0', '+7', '007', '0.5', '-0.5', '41.5'];

function dateValue(random: Random): string {
  const date = String(random.pick<unknown>(random.chance(0.5) ? PARTIAL_DATES : values.date));
  const step = () =>
    random.pick(['/', '/', '+1', '-1', '+2', '-13']) + random.pick([...'yMMwwdddhHms']);
  return random.chance(0.5) ? date : `${date}||${random.several(1, 2, step).join('')}`;
}

/** A value to look for in a kind of field. A few are of another kind, which engines may reject. */
export function queryValue(random: Random, kind: Kind, isRangeEnd = false): string {
  if (random.chance(0.02))
    return String(random.pick(['red', '7', 'true', '10.0.0.1', '2024-13-01']));
  if (kind === 'date') return dateValue(random);
  if (kind === 'ip' && !isRangeEnd && random.chance(0.5)) return random.pick(BLOCKS);
  if (/long|integer|decimal/.test(kind) && random.chance(0.15)) return random.pick(ODD_NUMBERS);
  if (kind !== 'word') return String(random.pick<unknown>(values[kind]));
  return random.chance(0.7) ? random.pick(values.word) : phraseValue(random);
}

/** A few common words, which often stand near each other in the corpus. */
export const phraseValue = (random: Random) =>
  random.several(2, 3, () => random.pick(values.word.slice(0, 11))).join(' ');

/** A value with wildcards put in. `escape` writes the text between them. */
export function wildcardValue(
  random: Random,
  kind: Kind,
  escape: (text: string) => string,
  signs = '*',
) {
  const characters = [...queryValue(random, kind)];
  const piece = (from: number, to?: number) => escape(characters.slice(from, to).join(''));
  const cut = random.integer(1, 3);
  return random.pick([
    `${piece(0, cut)}*`,
    `${piece(0, cut)}*`,
    `*${piece(-cut)}`,
    `*${piece(1, cut + 1)}*`,
    `${piece(0, cut - 1)}${random.pick([...signs])}${piece(cut)}`,
  ]);
}
