/**
 * How many insertions, deletions, substitutions and swaps of neighbours turn one text into the
 * other. Any distance above `limit` is given as `Infinity`, which is found out early.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let twoAgo: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const distance = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? (twoAgo[column - 2] ?? Infinity) + 1 : Infinity,
      );
      least = Math.min(least, distance);
      current.push(distance);
    }
    if (least > limit) return Infinity;
    [twoAgo, previous] = [previous, current];
  }
  const distance = previous[b.length] ?? Infinity;
  return distance > limit ? Infinity : distance;
}

/** How many edits still count as a slip of the hand in a name of this length. */
export function typoLimit(name: string): number {
  return name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
}
