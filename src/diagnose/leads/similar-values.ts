// Ideas that put another value in the place of a leaf's.

import type { CountedSearch } from '../../index-pattern/counting.js';
import { isText, keywordSubField } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import {
  foldCase,
  likeness,
  LONGEST_LIKENESS,
  type Likeness,
} from '../../index-pattern/likeness.js';
import { analyze } from '../../match/text/analyzer.js';
import type { Literal, PatternPart } from '../../query/ast.js';
import { fitsPattern } from '../../query/pattern.js';
import { spellValue } from '../../syntax/spelling.js';
import type { Inquiry } from '../inquiry.js';
import type { Operand } from '../operands.js';
import type { Code, Idea } from '../suspect.js';

/** The most fields in which a value without a field of its own is looked for. */
const MOST_FIELDS = 12;
const MOST_IDEAS = 8;

/** The order of the ideas for a value. An exact value elsewhere beats a distant one here. */
export const TIERS = { case: 0, 'one-edit': 1, part: 2, field: 3, 'more-edits': 4, pattern: 5 };

const CODE_OF: Record<Likeness, Code> = {
  case: 'letter-case',
  'one-edit': 'typo',
  part: 'part-of-value',
  'more-edits': 'typo',
};

/** What the user may have meant, and how the typed text misses it. */
interface Guess {
  meant: string | PatternPart[];
  kind: Likeness;
  weight: number;
}

const ANY_TEXT: PatternPart = { wildcard: '*' };
const sortedLetters = (text: string): string => [...text].sort().join('');

/** How easy a slip is to make. A letter can be swapped or lost in one way, but replaced in dozens. */
function weightOf(typed: string, value: string, kind: Likeness): number {
  const [a, b] = [foldCase(typed), foldCase(value)];
  if (kind === 'part') return b.startsWith(a) || b.endsWith(a) ? 1 : 0.3;
  return a.length !== b.length || sortedLetters(a) === sortedLetters(b) ? 1 : 0.05;
}

function guessesAmong(typed: string, values: readonly string[]): (Guess & { meant: string })[] {
  return values.flatMap((meant) => {
    const kind = meant === typed ? undefined : likeness(typed, meant);
    return kind ? { meant, kind, weight: weightOf(typed, meant, kind) } : [];
  });
}

/** A word of a text field is indexed in lower case, but should read as the user wrote it. */
function inCaseOf(typed: string, word: string): string {
  if (typed === typed.toLowerCase()) return word;
  const isAllCapitals = typed.length > 1 && typed === typed.toUpperCase();
  return isAllCapitals ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}

function withWord(text: string, word: string, meant: string): string {
  const escaped = word.replace(
    /[^\p{L}\p{N}]/gu,
    (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`,
  );
  const whole = new RegExp(`(?<![\\p{L}\\p{N}])${escaped}(?![\\p{L}\\p{N}])`, 'giu');
  return text.replace(whole, (typed) => inCaseOf(typed, meant));
}

/** Mends the words that a text field lacks: the first in each way, and the others in the best. */
function wordGuesses(text: string, words: readonly string[]): Guess[] {
  const [first, ...others] = analyze(text).filter((word) => !words.includes(word));
  if (first === undefined) return [];
  const mended = others.reduce(
    (result, word) => withWord(result, word, guessesAmong(word, words)[0]?.meant ?? word),
    text,
  );
  return guessesAmong(first, words).map((guess) => ({
    ...guess,
    meant: withWord(mended, first, guess.meant),
  }));
}

/** Writes the text of a pattern in the letter case of a value that it fits in any case. */
function patternGuesses(pattern: readonly PatternPart[], values: readonly string[]): Guess[] {
  const folded = pattern.map((part) => (typeof part === 'string' ? foldCase(part) : part));
  return values
    .filter((value) => fitsPattern(foldCase(value), folded))
    .map((value) => {
      let end = 0;
      const meant = folded.map((part) => {
        if (typeof part !== 'string') return part;
        const start = foldCase(value).indexOf(part, end);
        return value.slice(start, (end = start + part.length));
      });
      return { meant, kind: 'case', weight: 1 };
    });
}

/** The text that similar values must resemble: for a pattern, its longest piece. */
function soughtText({ text, pattern }: Literal): string {
  const pieces = pattern?.filter((part) => typeof part === 'string') ?? [text];
  return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest), '');
}

function fieldsToLookIn(leaf: Operand, inquiry: Inquiry): Field[] {
  const searched = inquiry.fieldsOf(leaf);
  const [only, other] = searched;
  const fields =
    only && !other
      ? [only, keywordSubField(only, inquiry.pattern) ?? []].flat()
      : searched
          .filter(({ type, name, subType }) => type === 'string' && name[0] !== '_' && !subType)
          .sort((a, b) => Number(isText(b)) - Number(isText(a)));
  return fields
    .filter(({ type, name }) => /^(string|number|ip)$/.test(type) && inquiry.allows(name))
    .slice(0, MOST_FIELDS);
}

/** Looks for the values that a leaf may have meant, among the hits of the rest of the search. */
export function similarValues(
  leaf: Operand,
  value: Literal,
  rest: CountedSearch,
  inquiry: Inquiry,
): { searches: CountedSearch[]; plainSearches: CountedSearch[]; ideas(): Idea[] } {
  const { counter, spelling, say } = inquiry;
  const like = soughtText(value);
  const fields = like && like.length <= LONGEST_LIKENESS ? fieldsToLookIn(leaf, inquiry) : [];
  const searchOf = ({ name }: Field): CountedSearch => ({ ...rest, values: { field: name, like } });
  const plainOf = ({ name }: Field): CountedSearch => ({ ...rest, values: { field: name } });

  function guessesIn(field: Field): Guess[] {
    const { values = [] } = counter.count(searchOf(field)) ?? counter.count(plainOf(field)) ?? {};
    if (value.pattern) {
      const inOtherCase = patternGuesses(value.pattern, values);
      return inOtherCase.length ? inOtherCase : guessesAmong(like, values);
    }
    if (isText(field)) return wordGuesses(like, values);
    // Most numbers are two digits away from many others.
    const isClose = ({ kind }: Guess): boolean => field.type === 'string' || kind === 'one-edit';
    return guessesAmong(like, values).filter(isClose);
  }

  function ideaOf({ meant, kind, weight }: Guess): Idea {
    const isPattern = typeof meant !== 'string';
    // On a text field, any one word of an unquoted `/api/checkout` would be enough to match.
    const gainsWords =
      !isPattern && fields.some(isText) && analyze(meant).length > analyze(like).length;
    const spell =
      value.quoted || gainsWords ? spelling.phrase : (text: string) => spellValue(spelling, text);
    const insert = isPattern ? spelling.word(meant) : spell(meant);
    const isWidened = kind === 'part' && isPattern;
    return {
      label: say.text('repair.change', { text: insert }),
      changes: [{ from: value.from, to: value.to, insert }],
      code: CODE_OF[kind],
      // Someone who wrote a pattern wants to keep one.
      tier: isWidened ? (value.pattern ? TIERS['one-edit'] : TIERS.pattern) : TIERS[kind],
      weight,
      isCostly: isPattern,
    };
  }

  /** A pattern for all the values that have the text, which may be what was meant by a part. */
  function widened(guesses: readonly Guess[]): Guess[] {
    const holders = guesses.flatMap(({ meant }) =>
      typeof meant === 'string' && meant !== like && meant.includes(like) ? meant : [],
    );
    if (!holders.length || fields.some(({ type }) => type !== 'string')) return [];
    const start = holders.every((holder) => holder.startsWith(like)) ? [] : [ANY_TEXT];
    return [{ meant: [...start, like, ANY_TEXT], kind: 'part', weight: 1 }];
  }

  return {
    searches: fields.map(searchOf),
    plainSearches: fields.map(plainOf),
    ideas() {
      const guesses = fields.flatMap(guessesIn);
      const best = guesses
        .sort((a, b) => TIERS[a.kind] - TIERS[b.kind] || b.weight - a.weight)
        .slice(0, MOST_IDEAS);
      return [...best, ...widened(guesses)].map(ideaOf);
    },
  };
}
