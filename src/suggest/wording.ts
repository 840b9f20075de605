import { fillIn, type MessageOptions, type MessageValues } from '../messages/messages.js';
import { suggestionMessages } from '../messages/suggestions.js';

/** The key of a text that describes a suggestion. */
export type SuggestionKey = keyof typeof suggestionMessages;

/** Words a description, in the host's language if it gave one. */
export function say(
  key: SuggestionKey,
  { messages }: MessageOptions,
  values?: MessageValues,
): string {
  return fillIn(messages?.[key] ?? suggestionMessages[key], values);
}
