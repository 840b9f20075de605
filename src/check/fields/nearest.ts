import { editDistance, typoLimit } from '../../index-pattern/edit-distance.js';

/** The name that was most likely meant: a slip of the hand away, or the only one that ends so. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const lowerCase = typed.normalize('NFKC').toLowerCase();
  const ending = `.${lowerCase}`;
  const longer: string[] = [];
  let best: string | undefined;
  let limit = typoLimit(typed);
  for (const name of names) {
    const other = name.normalize('NFKC').toLowerCase();
    if (other === lowerCase || lowerCase === `${other}.keyword`) return name;
    if (other.endsWith(ending)) longer.push(name);
    const distance = editDistance(lowerCase, other, limit);
    if (distance <= limit) [best, limit] = [name, distance - 1];
  }
  return best ?? (longer.length === 1 ? longer[0] : undefined);
}
