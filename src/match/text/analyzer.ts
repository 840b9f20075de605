// The engines' standard analyzer: the word boundaries of Unicode's annex 29, then lower case.
// `Intl.Segmenter` will not do, since it splits Chinese, Japanese and Thai by dictionary.

const LONGEST_WORD = 255;
const LONGEST_CLUES = 500;

const ASCII_WORD = /(?:[a-z](?:[.:'](?=[a-z]))?|\d(?:[.,;'](?=\d))?|_)+/g;
const NOT_ASCII = /[^\0-\x7f]/;

function wordPattern(): RegExp {
  const marks = String.raw`(?:(?!\u200b)[\p{M}\p{Cf}\p{Emoji_Modifier}\uff9e\uff9f])*`;
  const single = String.raw`\p{sc=Han}\p{sc=Hiragana}`;
  const kana = String.raw`\p{sc=Katakana}\u3031-\u3035\u309b\u309c\u30a0\u30fc\uff70`;
  const unspaced = String.raw`\p{sc=Thai}\p{sc=Lao}\p{sc=Myanmar}\p{sc=Khmer}\p{sc=Tai_Le}\p{sc=New_Tai_Lue}\p{sc=Tai_Tham}\p{sc=Tai_Viet}`;
  const letter = String.raw`(?![\p{M}\p{Ideographic}${single}${kana}${unspaced}])\p{Alphabetic}`;
  const digit = String.raw`(?![０-９])[\p{Nd}\u066b]`;
  const inBoth = String.raw`.'\u2018\u2019\u2024\ufe52\uff07\uff0e`;
  const inLetters = String.raw`[${inBoth}:\u00b7\u0387\u05f4\u2027\ufe13\ufe55\uff1a]${marks}(?=${letter})`;
  const inHebrew = String.raw`(?<=\p{sc=Hebrew})(?:'|"(?=\p{sc=Hebrew}))`;
  const inDigits = String.raw`[${inBoth},;\u037e\u0589\u060c\u060d\u066c\u2044\ufe50\ufe54\uff0c\uff1b]${marks}(?=${digit})`;
  const core = `(?:(?:${letter}${marks}(?:${inLetters}|${inHebrew})?|${digit}${marks}(?:${inDigits})?)+|(?:[${kana}]${marks})+)`;
  const joiner = String.raw`(?:[\p{Pc}\u202f]${marks})+`;
  const emoji = String.raw`\p{Extended_Pictographic}${marks}`;
  const words = [
    `(?:${joiner}${core}?|${core})(?:${joiner}${core}?)*`,
    `[${single}]${marks}`,
    String.raw`(?:(?=[\p{L}\p{M}])[${unspaced}]${marks})+`,
    String.raw`${emoji}(?:(?<=\u200d)${emoji})*|\p{Regional_Indicator}{2}|[#*]\ufe0f?\u20e3`,
  ];
  return new RegExp(words.join('|'), 'gu');
}

let unicodeWord: RegExp | undefined;

/** Lower case, one character at a time as in Java: `İ` becomes `i`, and a last `Σ` becomes `σ`. */
export function lowerCase(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

/** Whether a match needs a second look, because it may be only underscores, or is too long. */
const isOdd = (word: string): boolean => word.length > LONGEST_WORD || !/^[a-z\d]/.test(word);

function settled(word: string): string[] {
  if (/^[\p{Pc}\u202f][\p{Pc}\u202f\p{M}\p{Cf}]*$/u.test(word)) return [];
  return word.match(/[^]{1,255}/g) ?? [];
}

/** The words that a text field indexes of a text, in order. */
export function analyze(text: string): string[] {
  const words: string[] = NOT_ASCII.test(text)
    ? (text.match((unicodeWord ??= wordPattern()))?.map(lowerCase) ?? [])
    : (text.toLowerCase().match(ASCII_WORD) ?? []);
  return words.some(isOdd) ? words.flatMap(settled) : words;
}

/**
 * A quick test that fails only for texts in which no word holds any of the clues. It spares most
 * documents the analysis.
 */
export function mayHold(clues: readonly string[]): (text: string) => boolean {
  const source = clues
    .map((clue) => clue.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('i', '[iİ]'))
    .join('|');
  const pattern = new RegExp(source.length > LONGEST_CLUES ? '' : source, 'iu');
  return (text) => pattern.test(text);
}
