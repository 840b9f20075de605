/** The most edits that the engines allow. */
export const MAX_EDITS = 2;

/** The edits that `AUTO` fuzziness allows a term: 0 up to two characters, 1 up to five, else 2. */
export function autoEdits(term: string): number {
  return Math.min(MAX_EDITS, Math.floor([...term].length / 3));
}

type Characters = ArrayLike<string>;

function isWithin(a: Characters, i: number, b: Characters, j: number, edits: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (i >= a.length || j >= b.length) return true;
  if (!edits) return false;
  const goesOn = (x: number, y: number): boolean => isWithin(a, i + x, b, j + y, edits - 1);
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (isSwap && goesOn(2, 2));
}

const charactersOf = (text: string): Characters =>
  /[\ud800-\udbff]/.test(text) ? [...text] : text;

/** Tests for terms that a few insertions, deletions, replacements or swaps turn into `text`. */
export function fuzzyTest(text: string, edits: number): (term: string) => boolean {
  const wanted = charactersOf(text);
  return (term) => isWithin(wanted, 0, charactersOf(term), 0, edits);
}
