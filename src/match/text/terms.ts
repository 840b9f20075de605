import { parseRegex } from './regex-syntax.js';
import { refuse, type Reason } from '../refusal.js';
import type { End, Search } from '../types/search.js';
import { fuzzyTest } from './fuzzy.js';
import { expandedSize, regexTest } from './regex.js';
import { wildcardTest } from './wildcard.js';

/** Tests one indexed term: a whole keyword, or a word of a text. */
export type TermTest = (term: string) => boolean;

/** The searches that look at each term by itself. */
export type TermSearch = Exclude<Search, { kind: 'exists' | 'words' | 'phrase' | 'list' }>;

/** The engines give up at as many states. */
const LARGEST_REGEX = 10_000;

/** `case_insensitive` knows only the letters of ASCII. */
const foldAscii = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

/** Moves surrogates to the end, so that `<` gives the order of code points, which is the engine's. */
function sortable(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) + (unit < '\ue000' ? 0x2000 : -0x800)),
  );
}

function rangeTest(lower: End | undefined, upper: End | undefined): TermTest {
  const [from, to] = [lower && sortable(lower.text), upper && sortable(upper.text)];
  if (from === undefined && to === undefined) return () => true;
  return (term) => {
    const key = sortable(term);
    const isAbove = from === undefined || (lower?.inclusive ? key >= from : key > from);
    return isAbove && (to === undefined || (upper?.inclusive ? key <= to : key < to));
  };
}

function equalsAny(texts: readonly string[]): TermTest {
  const [first] = texts;
  if (texts.length === 1) return (term) => term === first;
  const wanted = new Set(texts);
  return (term) => wanted.has(term);
}

function ignoringCase(search: TermSearch & { kind: 'terms' | 'wildcard' }): TermTest {
  const test =
    search.kind === 'terms'
      ? equalsAny(search.texts.map(foldAscii))
      : wildcardTest(
          search.pattern.map((part) => (typeof part === 'string' ? foldAscii(part) : part)),
        );
  return (term) => test(foldAscii(term));
}

function sourceTest(value: string): TermTest | Reason {
  const regex = parseRegex(value);
  if (regex.type === 'invalid') return { key: 'rejected-value.regex', value };
  const isSmall = !('offset' in regex) && expandedSize(regex) <= LARGEST_REGEX;
  return isSmall ? regexTest(regex) : refuse({ key: 'cannot-evaluate.regex', value });
}

/** The test of a search on single terms, or why the engine rejects it. */
export function termTest(search: TermSearch): TermTest | Reason {
  switch (search.kind) {
    case 'terms':
      return search.ignoreCase ? ignoringCase(search) : equalsAny(search.texts);
    case 'wildcard':
      return search.ignoreCase ? ignoringCase(search) : wildcardTest(search.pattern);
    case 'range':
      return rangeTest(search.lower, search.upper);
    case 'regex':
      return sourceTest(search.text);
    case 'fuzzy':
      return fuzzyTest(search.text, search.edits);
  }
}
