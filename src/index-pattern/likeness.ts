import { editDistance, typoLimit } from './edit-distance.js';

/** The ways in which typed text can miss a value, likeliest first. */
export const LIKENESSES = ['case', 'one-edit', 'part', 'more-edits'] as const;

/** How typed text misses a value. */
export type Likeness = (typeof LIKENESSES)[number];

/** No slip of the hand is looked for in longer text, where it would be slow to find. */
export const LONGEST_LIKENESS = 200;

/** Lower case that does not depend on position: a last Σ would otherwise become ς, and not σ. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}

/** How typed text misses a value, if it is near enough to have meant it. */
export function likeness(typed: string, value: string): Likeness | undefined {
  const [a, b] = [foldCase(typed), foldCase(value)];
  if (a === b) return 'case';
  if (!a || a.length > LONGEST_LIKENESS) return undefined;
  const limit = typoLimit(a.length > b.length ? a : b);
  const distance = editDistance(a, b, Math.max(limit, 1));
  if (distance === 1 && limit) return 'one-edit';
  if (b.includes(a)) return 'part';
  // One letter of two is half of the value, so it counts as more than one edit.
  return distance < Math.min(a.length, b.length) ? 'more-edits' : undefined;
}
