import type { KeywordSlot } from '../syntax/cursor.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say } from './wording.js';

/** The keywords that fit a slot, each with the spaces that it needs. */
export function keywordSuggestions(
  slot: KeywordSlot,
  { query, writer, options }: SuggestInput,
): Suggestion[] {
  const { from, prefix } = slot;
  const text = query.query;
  return slot.keywords.flatMap((keyword): Suggestion[] => {
    const label = writer.keywords[keyword];
    if (!label?.toLowerCase().startsWith(prefix.toLowerCase())) return [];
    const before = /[^\s({+!-]/.test(text.charAt(from - 1)) ? ' ' : '';
    const after = label.endsWith(':') ? '' : ' ';
    // A space that is there already is replaced, so that the cursor ends up after it.
    const to = after && text[slot.to] === ' ' && slot.to > from ? slot.to + 1 : slot.to;
    const insert = before + label + after;
    const description = say(`keyword.${keyword}`, options);
    const matches = prefix ? [{ from: 0, to: prefix.length }] : [];
    return [{ kind: 'keyword', label, from, to, insert, description, matches }];
  });
}
