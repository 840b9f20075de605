/** The default of `position_increment_gap`, which keeps a phrase within one value of a list. */
const GAP = 100;

function positionsOf(wanted: ReadonlySet<string>, values: string[][]): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  let position = 0;
  for (const words of values) {
    for (const word of words) {
      if (wanted.has(word) && !positions.get(word)?.push(position)) positions.set(word, [position]);
      position++;
    }
    position += GAP;
  }
  return positions;
}

/**
 * Tests the words of a field's values for a phrase. Each word of the phrase implies a place where
 * the phrase starts, and those places may be up to `slop` apart. So a swap of two words costs 2.
 */
export function phraseTest(
  phrase: readonly string[],
  slop: number,
): (values: string[][]) => boolean {
  const wanted = new Set(phrase);
  const lastSeen = new Map<string, number>();
  const earlierTwins = phrase.map((word, index) => {
    const twin = lastSeen.get(word);
    lastSeen.set(word, index);
    return twin;
  });

  return (values) => {
    const positions = positionsOf(wanted, values);
    if (positions.size < wanted.size) return false;
    // Cursors only move forward: each takes the first position that the earliest start allows.
    const cursors = phrase.map(() => 0);
    let earliest = -Infinity;
    for (let index = 0; index < phrase.length; index++) {
      const own = positions.get(phrase[index] ?? '') ?? [];
      const twin = earlierTwins[index];
      let cursor = Math.max(cursors[index] ?? 0, twin === undefined ? 0 : (cursors[twin] ?? 0) + 1);
      while ((own[cursor] ?? Infinity) - index < earliest) cursor++;
      cursors[index] = cursor;
      const start = (own[cursor] ?? Infinity) - index;
      if (start === Infinity) return false;
      if (start - slop > earliest) {
        earliest = start - slop;
        index = -1;
      }
    }
    return true;
  };
}

/** Tests the words of one value for any of many exact phrases, in one pass over them. */
export function anyPhraseTest(phrases: readonly string[][]): (words: string[]) => boolean {
  const wanted = new Set(phrases.map((phrase) => phrase.join(' ')));
  const firstWords = new Set(phrases.map(([first]) => first));
  const lengths = [...new Set(phrases.map(({ length }) => length))];
  return (words) =>
    words.some(
      (word, start) =>
        firstWords.has(word) &&
        lengths.some((length) => wanted.has(words.slice(start, start + length).join(' '))),
    );
}
