import type { KeywordSlot } from '../syntax/cursor.js';
import { sourceOf } from '../syntax/text.js';
import type { SuggestInput } from './input.js';
import type { Suggestion } from './suggestion.js';
import { say } from './wording.js';

/** The keywords that fit a slot, each with the spaces that it needs. */
export function keywordSuggestions(
  slot: KeywordSlot,
  { query, offset, writer, options }: SuggestInput,
): Suggestion[] {
  const { from, prefix } = slot;
  const text = query.query;
  // Only the rest of a keyword is replaced, and never other text after the cursor.
  const whole = sourceOf(text, slot).toLowerCase();
  const isKeyword = Object.values(writer.keywords).some((each) =>
    each.toLowerCase().startsWith(whole),
  );
  const end = isKeyword || /^(&&|\|\||!)$/.test(whole) ? slot.to : Math.min(slot.to, offset);
  return slot.keywords.flatMap((keyword): Suggestion[] => {
    const label = writer.keywords[keyword];
    if (!label?.toLowerCase().startsWith(prefix.toLowerCase())) return [];
    const before = /[^\s({+!-]/.test(text.charAt(from - 1)) ? ' ' : '';
    const after = label.endsWith(':') ? '' : ' ';
    // A space that is there already is replaced, so that the cursor ends up after it.
    const to = after && text[end] === ' ' && end > from ? end + 1 : end;
    const insert = before + label + after;
    const description = say(`keyword.${keyword}`, options);
    const matches = prefix ? [{ from: 0, to: prefix.length }] : [];
    return [{ kind: 'keyword', label, from, to, insert, description, matches }];
  });
}
