import { diagnosisMessages } from '../messages/diagnosis.js';
import { fillIn, fillInWhole, type MessageValues } from '../messages/messages.js';
import type { Count } from '../index-pattern/counting.js';
import type { DiagnoseOptions } from './diagnosis.js';

type Key = keyof typeof diagnosisMessages;

/** Writes the texts of a diagnosis in the host's language. */
export interface Wording {
  /** A message about pieces of the query, which are shortened if they are long. */
  text(key: Key, values?: MessageValues): string;
  /** A message that is made of other messages, which stay whole. */
  joined(key: Key, parts: Readonly<Record<string, string>>): string;
  /** "1,874 hits". */
  hits(count: Pick<Count, 'hits' | 'lowerBound'>): string;
}

/** The wording under some options. */
export function wordingOf(options: Pick<DiagnoseOptions, 'messages' | 'locale'>): Wording {
  const { messages, locale = 'en' } = options;
  const template = (key: Key): string => messages?.[key] ?? diagnosisMessages[key];
  const text: Wording['text'] = (key, values) => fillIn(template(key), values);
  return {
    text,
    joined: (key, parts) => fillInWhole(template(key), parts),
    hits({ hits: count, lowerBound }) {
      // Texts that are still in English keep its plural, however their numbers are written.
      const plural = new Intl.PluralRules(messages?.['hits.one'] ? locale : 'en');
      const key = plural.select(count) === 'one' ? 'hits.one' : 'hits.other';
      const hits = text(key, { count: count.toLocaleString(locale) });
      return lowerBound ? text('hits.at-least', { hits }) : hits;
    },
  };
}
