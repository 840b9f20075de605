import { descriptionMessages } from '../messages/description.js';
import { fillInWhole, type MessageOptions } from '../messages/messages.js';

type Key = keyof typeof descriptionMessages;

/** The key of a text of `describeQuery`, without its `describe.`. */
export type Phrase = Key extends `describe.${infer Name}` ? Name : never;

/** Writes a text of `describeQuery`. */
export type Say = (phrase: Phrase, values?: Readonly<Record<string, string>>) => string;

/** A test of one field. It holds if any of the values passes it. */
export interface Test {
  type: 'test';
  phrase: Phrase;
  field: string;
  values: readonly string[];
  count?: number;
  /** Whether `field` stands for several, any of which may pass. */
  isOfSeveralFields?: boolean;
  /** Says something more about the whole test. */
  remark?: Phrase;
  /** Whether its one value has an "and" of its own. */
  isCompound?: boolean;
}

/** What a query asks of a document, in either language. */
export type Condition =
  | Test
  | { type: 'and' | 'or'; parts: readonly Condition[] }
  | { type: 'not'; part: Condition }
  | { type: 'nested'; path: string; part: Condition }
  | { type: 'optional'; part: Condition; optional: Condition };

/** A condition in words, and whether they hold an "and", an "or" or a comma outside parentheses. */
interface Words {
  text: string;
  isCompound: boolean;
}

/** The wording under some options. */
export function sayOf({ messages }: MessageOptions): Say {
  return (phrase, values = {}) => {
    const key = `describe.${phrase}` as const;
    return fillInWhole(messages?.[key] ?? descriptionMessages[key], values);
  };
}

/** A condition that needs no field, such as "nothing matches". */
export const fixed = (phrase: Phrase): Test => ({ type: 'test', phrase, field: '', values: [] });

/** The negation of a condition. */
export function negation(part: Condition): Condition {
  return part.type === 'not' ? part.part : { type: 'not', part };
}

function isSameTest(a: Test, b: Test): boolean {
  const isListable = a.values.length > 0 && !a.isCompound && !b.isCompound;
  const keys = ['phrase', 'field', 'count', 'remark'] as const;
  return isListable && keys.every((key) => a[key] === b[key]);
}

/** Joins conditions. Neighbouring alternatives of one test become that test with several values. */
export function joined(type: 'and' | 'or', conditions: readonly Condition[]): Condition {
  const parts: Condition[] = [];
  let values: string[] = [];
  for (const part of conditions.flatMap((one) => (one.type === type ? one.parts : one))) {
    const last = parts.at(-1);
    if (part.type !== 'test') parts.push(part);
    else if (type === 'or' && last?.type === 'test' && isSameTest(last, part)) {
      for (const value of part.values) values.push(value);
    } else parts.push({ ...part, values: (values = [...part.values]) });
  }
  const [first = fixed('nothing'), second] = parts;
  return second ? { type, parts } : first;
}

/** Writes "a, b or c". */
export function listed(items: readonly string[], last: string, say: Say): string {
  return [items.slice(0, -1).join(say('comma')), items.at(-1)].filter(Boolean).join(last);
}

const isPhrase = (name: string): name is Phrase => `describe.${name}` in descriptionMessages;

function testText(test: Test, phrase: Phrase, last: string, say: Say): string {
  const value = listed(test.values, last, say);
  const condition = say(phrase, { field: test.field, value, count: String(test.count) });
  return test.remark ? say(test.remark, { condition }) : condition;
}

/** The words for a condition that must read as one unit among others. */
function unit(condition: Condition, say: Say): string {
  const { text, isCompound } = wordsOf(condition, say);
  return isCompound ? say('group', { condition: text }) : text;
}

/** The phrase that says the opposite of a test, if there is one. */
function ownNegationOf(condition: Condition): Phrase | undefined {
  if (condition.type !== 'test' || condition.remark || condition.isCompound) return undefined;
  // "A field named like a* is missing" would be about one of them, where all are meant.
  if (condition.isOfSeveralFields) return undefined;
  const own = `${condition.phrase}.${condition.values.length > 1 ? 'none' : 'not'}`;
  return isPhrase(own) ? own : undefined;
}

function negatedWords(part: Condition, say: Say): Words {
  const own = ownNegationOf(part);
  if (own && part.type === 'test') {
    return { text: testText(part, own, say('comma'), say), isCompound: own !== 'exists.not' };
  }
  return { text: say('not', { condition: unit(part, say) }), isCompound: true };
}

/** Puts a condition into words. */
export function wordsOf(condition: Condition, say: Say): Words {
  switch (condition.type) {
    case 'test': {
      const { phrase, values, remark, isCompound } = condition;
      const text = testText(condition, phrase, say('or'), say);
      return { text, isCompound: Boolean(isCompound || remark) || values.length > 1 };
    }
    case 'not':
      return negatedWords(condition.part, say);
    case 'nested': {
      const text = say('nested', { path: condition.path, condition: unit(condition.part, say) });
      return { text, isCompound: true };
    }
    case 'optional': {
      const [required, optional] = [wordsOf(condition.part, say), unit(condition.optional, say)];
      return { text: say('optional', { condition: required.text, optional }), isCompound: true };
    }
    default: {
      // A comma is enough to set off a test of one field. Anything that reaches further is bracketed.
      const parts = condition.parts.map((part): Words => {
        const words = wordsOf(part, say);
        const isOwnPhrase = part.type === 'not' && ownNegationOf(part.part) !== undefined;
        if (part.type === 'test' || isOwnPhrase) return words;
        return { text: say('group', { condition: words.text }), isCompound: false };
      });
      const isWide = parts.some(({ isCompound }) => isCompound);
      const separator = say(isWide ? `${condition.type}.wide` : condition.type);
      return { text: parts.map(({ text }) => text).join(separator), isCompound: true };
    }
  }
}
