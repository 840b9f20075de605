import { MAX_LENGTH } from '../query/limits.js';

/**
 * What a printer writes to. A block is a run of items that stand on one line if they fit, and
 * otherwise each on their own. An item holds at most one block, and fits or breaks as a whole.
 */
export interface Layout {
  write(text: string): void;
  /** Starts a block, which is indented if it has a bracket. On one line, `pad` follows that. */
  open(bracket: string, pad?: string): void;
  /** Starts the next item of a block. */
  next(): void;
  close(bracket: string, pad?: string): void;
}

interface Item {
  index: number;
  from: number;
  margin: string;
  fits: boolean;
  outer?: Item;
}

/** Pieces are joined in batches, so that a long text leaves the collector little to move. */
const BATCH = 1000;

/**
 * Gives what `print` writes, with the blocks broken that do not fit in `width` columns. It stays on
 * one line if wrapping would take it past `maxLength`: indentation can make it 200 times as long.
 */
export function layOut(
  print: (layout: Layout) => void,
  maxLength = MAX_LENGTH,
  width = Infinity,
  indent = '  ',
): string {
  // The length of each item on one line, which the first pass measures for the second.
  const lengths: number[] = [];

  /** Gives no text if it outgrows its limit. */
  function pass(isOneLine: boolean): string {
    const limit = isOneLine ? Infinity : maxLength;
    let text = '';
    let pieces: string[] = [];
    let length = 0;
    let count = 0;
    let item: Item = { index: -1, from: 0, margin: '', fits: isOneLine };

    function write(piece: string): void {
      length += piece.length;
      if (length > limit || pieces.push(piece) < BATCH) return;
      text += pieces.join('');
      pieces = [];
    }
    function gap(space: string, margin: string): void {
      write(item.fits ? space : `\n${margin}`);
    }
    function enter(margin: string, from: number): void {
      const fits = item.fits || margin.length + (lengths[count] ?? 0) <= width;
      item = { index: count++, from, margin, fits, outer: item };
    }
    function leave(): string {
      const { index, from, margin, outer = item } = item;
      if (width < Infinity) lengths[index] = length - from;
      item = outer;
      return margin;
    }

    print({
      write,
      open(bracket, pad = '') {
        // Without a bracket, the first item goes on with the line that has begun.
        if (!bracket) return enter(item.margin, item.from);
        const margin = item.margin + indent;
        write(bracket);
        gap(pad, margin);
        enter(margin, length);
      },
      next() {
        const margin = leave();
        gap(' ', margin);
        enter(margin, length);
      },
      close(bracket, pad = '') {
        leave();
        if (bracket) gap(pad, item.margin);
        write(bracket);
      },
    });
    return length > limit ? '' : text + pieces.join('');
  }

  const line = pass(true);
  return (line.length > width && pass(false)) || line;
}
