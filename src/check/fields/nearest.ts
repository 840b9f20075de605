import { editDistance, typoLimit } from '../../index-pattern/edit-distance.js';

/** Worse than any slip of the hand, since a name that lacks its start is more of a guess. */
const LACKS_START = 2.5;

function distance(typed: string, name: string): number {
  if (typed === `${name}.keyword`) return 0.5;
  const edits = editDistance(typed, name, Math.max(typoLimit(typed), typed.length === 3 ? 1 : 0));
  return Math.min(edits, name.endsWith(`.${typed}`) ? LACKS_START + name.length / 1000 : Infinity);
}

/** The name that was most likely meant, if any is close. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const lowerCase = typed.toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const own = distance(lowerCase, name.toLowerCase());
    if (own < least) [best, least] = [name, own];
  }
  return best;
}
