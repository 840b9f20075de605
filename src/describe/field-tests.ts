// What one value, range or regex asks of a field, which depends on the field's type.

import { isText } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { analyze } from '../match/text/analyzer.js';
import { autoEdits, MAX_EDITS } from '../match/text/fuzzy.js';
import type { MessageOptions } from '../messages/messages.js';
import { suggestionMessages } from '../messages/suggestions.js';
import type { Bound, PatternPart, RangeNode, TermNode } from '../query/ast.js';
import { isLoneStar } from '../query/pattern.js';
import { joinPattern } from '../syntax/spelling.js';
import { resolveDate } from '../values/resolve-date.js';
import { joined, listed, type Condition, type Phrase, type Say, type Test } from './condition.js';

/** How the engine compares a value with a field. */
export type Kind = 'text' | 'keyword' | 'date' | 'ip' | 'scalar' | 'unknown';

/** The field or fields that a value searches. */
export interface Target {
  /** In words. */
  field: string;
  kind: Kind;
  isOfSeveralFields: boolean;
  /** Whether KQL leaves a pattern whole. On other fields the engine splits it at its spaces. */
  keepsSpaces?: boolean;
  remark?: Phrase;
}

/** What the words for a test depend on, besides its field. */
export interface Setting extends MessageOptions {
  say: Say;
  isLucene: boolean;
  /** Whether a text field must have every word of an unquoted value. */
  needsAllWords: boolean;
}

/** How the engine compares a value with a field. */
export function kindOf(field: Field): Kind {
  if (field.type === 'date' || field.type === 'ip') return field.type;
  if (field.type === 'number' || field.type === 'boolean') return 'scalar';
  if (field.type !== 'string' || field.customAnalysis) return 'unknown';
  if (isText(field)) return 'text';
  return field.esTypes?.length || field.aggregatable ? 'keyword' : 'unknown';
}

function test(target: Target, phrase: Phrase, ...values: string[]): Test {
  const { field, isOfSeveralFields, remark } = target;
  return { type: 'test', field, isOfSeveralFields, remark, phrase, values };
}

/** The test that a field has a value. */
export const existsTest = (target: Target): Test => test(target, 'exists');

function valueText(text: string, { kind }: Target, { say, messages }: Setting): string {
  const key = `date.${text}` as keyof typeof suggestionMessages;
  if (kind === 'date') return messages?.[key] ?? suggestionMessages[key] ?? text;
  const isBare = kind === 'scalar' || kind === 'ip' || /^-?\d+(\.\d+)?$/.test(text);
  return isBare && text ? text : say('quoted', { text });
}

/** A test that looks at each word of a text field, and at the whole value of any other. */
function termTest(
  target: Target,
  phrase: 'starts' | 'ends' | 'contains' | 'pattern' | 'regex' | 'fuzzy',
  value: string,
): Test {
  return test(target, target.kind === 'text' ? `${phrase}.word` : phrase, value);
}

/** The test that a field fits a regex. */
export const regexTest = (source: string, target: Target): Test =>
  termTest(target, 'regex', `/${source}/`);

function patternTest(pattern: readonly PatternPart[], target: Target, { say }: Setting): Test {
  const shape = pattern.map((part) => (typeof part === 'string' ? 'a' : part.wildcard)).join('');
  const phrase = ({ 'a*': 'starts', '*a': 'ends', '*a*': 'contains' } as const)[shape];
  const text = phrase
    ? pattern.filter((part) => typeof part === 'string').join('')
    : joinPattern(pattern, (piece) => piece.replace(/[*?]/g, '\\$&'));
  return termTest(target, phrase ?? 'pattern', say('quoted', { text }));
}

/** The pieces of a pattern between its spaces. */
function piecesOf(pattern: readonly PatternPart[]): PatternPart[][] {
  const pieces: PatternPart[][] = [[]];
  for (const part of pattern) {
    const [first = '', ...others] = typeof part === 'string' ? part.split(/\s+/) : [part];
    if (first) pieces.at(-1)?.push(first);
    for (const other of others) pieces.push(other ? [other] : []);
  }
  return pieces.filter((piece) => piece.length);
}

function dateTest(text: string, target: Target, setting: Setting): Test {
  const [from, to] = [false, true].map((roundUp) => resolveDate(text, { now: NaN, roundUp }));
  if (from === undefined || to === undefined || to - from < 1000) {
    return test(target, 'is', valueText(text, target, setting));
  }
  // A date without a time stands for a stretch. Its clock times are the same in every zone.
  const clock = (time: number): string => new Date(time).toISOString().replace(/T(.*)\..*/, ' $1');
  return test(target, 'is', setting.say('between', { from: clock(from), to: clock(to) }));
}

function wordsTest(node: TermNode, target: Target, setting: Setting): Test | undefined {
  const { say } = setting;
  const { value, tilde } = node;
  const words = analyze(value.text);
  const quoted = (text: string): string => say('quoted', { text });
  if (!words.length) return undefined;
  if (words.length > 1 && value.quoted) {
    const count = Math.trunc(Number(tilde));
    const phrase = quoted(words.join(' '));
    return count > 0 ? { ...test(target, 'near', phrase), count } : test(target, 'phrase', phrase);
  }
  const values = [...new Set(words)].map(quoted);
  if (values.length < 2 || !setting.needsAllWords) return { ...test(target, 'word'), values };
  return { ...test(target, 'words', listed(values, say('and'), say)), isCompound: true };
}

/** What a value asks of a field. A value without any word asks nothing of a text field. */
export function valueTest(node: TermNode, target: Target, setting: Setting): Condition | undefined {
  const { value, tilde } = node;
  const { kind } = target;
  if (isLoneStar(value)) return existsTest(target);
  if (value.pattern) {
    if (setting.isLucene || target.keepsSpaces) return patternTest(value.pattern, target, setting);
    const tests = piecesOf(value.pattern).flatMap((piece): Condition | [] => {
      const [first, second] = piece;
      if (second) return patternTest(piece, target, setting);
      if (typeof first !== 'string') return existsTest(target);
      const word = { ...value, text: first, pattern: undefined };
      return valueTest({ ...node, value: word }, target, setting) ?? [];
    });
    return joined('or', tests);
  }
  const shown = valueText(value.text, target, setting);
  if (tilde !== undefined && !value.quoted) {
    const edits = Math.trunc(Number(tilde || NaN));
    const count = edits >= 0 ? Math.min(edits, MAX_EDITS) : autoEdits(value.text);
    return { ...termTest(target, 'fuzzy', shown), count };
  }
  if (kind === 'text') return wordsTest(node, target, setting);
  if (kind === 'date') return dateTest(value.text, target, setting);
  if (kind === 'ip' && value.text.includes('/')) return test(target, 'network', shown);
  return test(target, kind === 'unknown' ? 'matches' : 'is', shown);
}

/** What a comparison or a range asks of a field. */
export function rangeTest({ lower, upper }: RangeNode, target: Target, setting: Setting): Test {
  const { say } = setting;
  const { kind } = target;
  const isSorted = kind === 'text' || kind === 'keyword';
  const [above, below] =
    isSorted || kind === 'date' ? (['after', 'before'] as const) : (['greater', 'less'] as const);
  const end = (bound: Bound | undefined, name: typeof above | typeof below): string[] => {
    if (!bound) return [];
    const value = valueText(bound.value.text, target, setting);
    return [say(bound.inclusive ? `${name}.or-equal` : name, { value })];
  };
  const ends = [...end(lower, above), ...end(upper, below)];
  if (!ends.length) return existsTest(target);
  const phrase = kind === 'text' ? 'range.word' : isSorted ? 'range.text' : 'range';
  return { ...test(target, phrase, ends.join(say('and'))), isCompound: ends.length > 1 };
}
