// The engines' standard analyzer: the word boundaries of Unicode's annex 29, then lower case.
// `Intl.Segmenter` will not do, since it splits Chinese, Japanese and Thai by dictionary.

const LONGEST_WORD = 255;

// Groups repeat a bounded number of times, or a huge word would overflow the matcher's stack.
const ASCII_WORD = /\w+(?:(?:(?<=[a-z])[.:'](?=[a-z])|(?<=\d)[.,;'](?=\d))\w+){0,255}/g;
const NOT_ASCII = /[^\0-\x7f]/;

/** The part that a character plays in a word, as one sign. The first row that fits counts. */
const ROLES: readonly [sign: string, characters: RegExp][] = [
  [' ', /\u200b/],
  ['z', /\u200d/],
  ['v', /\ufe0f/],
  ['c', /\u20e3/],
  ['x', /[\p{M}\p{Cf}\p{Emoji_Modifier}\uff9e\uff9f]/u],
  ['9', /[\p{Nd}\u066b]/u],
  ['S', /[\p{sc=Han}\p{sc=Hiragana}]/u],
  ['K', /[\p{sc=Katakana}\u3031-\u3035\u309b\u309c\u30a0\u30fc\uff70]/u],
  [
    'T',
    /(?=\p{L})[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf\uaa60-\uaadf]/u,
  ],
  ['H', /(?=\p{L})\p{sc=Hebrew}/u],
  ['A', /(?!\p{Ideographic})\p{Alphabetic}/u],
  ['E', /\p{Extended_Pictographic}/u],
  ['F', /\p{Regional_Indicator}/u],
  ['_', /[\p{Pc}\u202f]/u],
  ["'", /'/],
  ['"', /"/],
  ['#', /[#*]/],
  ['.', /[.\u2018\u2019\u2024\ufe52\uff07\uff0e]/],
  [':', /[:\u00b7\u0387\u05f4\u2027\ufe13\ufe55\uff1a]/],
  [',', /[,;\u037e\u0589\u060c\u060d\u066c\u2044\ufe50\ufe54\uff0c\uff1b]/],
];

/** Words, written in the signs of `ROLES`. With the characters themselves it is slow to compile. */
function wordPattern(): RegExp {
  const marks = '[xzvc]*';
  const letter = `[AH]${marks}(?:[.':]${marks}(?=[AH])|(?<=H${marks})(?:'|"(?=H)))?`;
  const digit = `9${marks}(?:[.',]${marks}(?=9))?`;
  const core = `(?:(?:${letter}|${digit}){1,255}|(?:K${marks}){1,255})`;
  const joined = `(?:_${marks}){1,255}${core}?`;
  const emoji = 'E[xzc]*v?';
  const words = [
    `(?:${core}|${joined})(?:${joined}){0,255}`,
    // Chinese characters and hiragana are words by themselves. Thai and its like stay in one piece.
    `S${marks}|(?:T${marks}){1,255}`,
    `${emoji}(?:(?:(?<=z)|z)${emoji}){0,255}|(?:F${marks}){2}|#v?c`,
  ];
  return new RegExp(words.join('|'), 'g');
}

const UNICODE_WORD = /* @__PURE__ */ wordPattern();
const knownRoles = /* @__PURE__ */ new Map<string, string>();

/** A sign for each code unit, so that positions stay the same. A second one counts as a mark. */
function roleOf(character: string): string {
  let role = knownRoles.get(character);
  if (!role) {
    const [sign = ' '] = ROLES.find(([, characters]) => characters.test(character)) ?? [];
    knownRoles.set(character, (role = sign.padEnd(character.length, sign === ' ' ? ' ' : 'x')));
  }
  return role;
}

/** Lower case, one character at a time as in Java: `İ` becomes `i`, and a last `Σ` becomes `σ`. */
export function lowerCase(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

/** Whether a match needs a second look, because it may be only underscores, or is too long. */
const isOdd = (word: string): boolean =>
  word.length > LONGEST_WORD || /^[\p{Pc}\u202f]/u.test(word);

function settled(word: string): string[] {
  if (/^[\p{Pc}\u202f][\p{Pc}\u202f\p{M}\p{Cf}]*$/u.test(word)) return [];
  return word.match(/[^]{1,255}/g) ?? [];
}

function unicodeWords(text: string): string[] {
  const roles = text.replace(/[^]/gu, roleOf);
  return Array.from(roles.matchAll(UNICODE_WORD), ({ 0: { length }, index }) =>
    lowerCase(text.slice(index, index + length)),
  );
}

/** The words that a text field indexes of a text, in order. */
export function analyze(text: string): string[] {
  const words: string[] = NOT_ASCII.test(text)
    ? unicodeWords(text)
    : (text.toLowerCase().match(ASCII_WORD) ?? []);
  return words.some(isOdd) ? words.flatMap(settled) : words;
}
