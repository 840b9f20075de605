import type { conversionMessages } from './conversion.js';
import type { descriptionMessages } from './description.js';
import type { diagnosisMessages } from './diagnosis.js';
import type { errorMessages } from './errors.js';
import type { exportMessages } from './export.js';
import type { matchingMessages } from './matching.js';
import type { policyMessages } from './policy.js';
import type { RequiredMessageKey } from './required-key.js';
import type { suggestionMessages } from './suggestions.js';
import type { warningMessages } from './warnings.js';

type MessageKey =
  | keyof typeof errorMessages
  | keyof typeof warningMessages
  | keyof typeof policyMessages
  | keyof typeof suggestionMessages
  | keyof typeof matchingMessages
  | keyof typeof conversionMessages
  | keyof typeof diagnosisMessages
  | keyof typeof descriptionMessages
  | keyof typeof exportMessages;

/**
 * Every text that the headless functions write, by key. `{name}` marks a value to fill in. Keys that
 * a release adds are optional, and stay in English until they are translated.
 */
export type Messages = Record<RequiredMessageKey, string> & Partial<Record<MessageKey, string>>;

/** Replaces texts, for translation. */
export interface MessageOptions {
  /** Texts to use in place of those in `defaultMessages`. */
  messages?: Partial<Messages>;
}

/** The values for the `{name}` marks of a message. */
export type MessageValues = Readonly<Record<string, string | number>>;

const LONGEST_VALUE = 80;

/** Fills a message in. Values are put on one line and shortened, since they may be whole queries. */
export function fillIn(template: string, values: MessageValues = {}): string {
  return template.replace(/\{(\w+)\}/g, (mark, name: string) => {
    const value = String(values[name] ?? mark);
    const shown = value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
    return shown.replace(/\s+/g, ' ');
  });
}

/** Fills a message in with other messages, which stay as they are. */
export function fillInWhole(template: string, parts: Readonly<Record<string, string>>): string {
  return template.replace(/\{(\w+)\}/g, (mark, name: string) => parts[name] ?? mark);
}
